import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';

const CONFIRMATION_MS = 1500;

export interface FieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  /** If set, the field is a drop-down list of these values. */
  choices?: readonly string[];
  isNumeric?: boolean;
  placeholder?: string;
}

export function Field({
  label,
  value,
  onChange,
  choices,
  isNumeric,
  placeholder,
}: FieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices ? (
        <select
          id={id}
          value={value}
          autocomplete="off"
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input
          id={id}
          value={value}
          placeholder={placeholder}
          inputMode={isNumeric ? 'decimal' : 'text'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </div>
  );
}

export function Copy({ text, what }: { text: string; what: string }): VNode {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(''), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      // The clipboard API is not available on plain HTTP.
      setOutcome('Select it');
    }
  }

  return (
    <button type="button" class="copy" aria-live="polite" onClick={copy}>
      {outcome || 'Copy'}
      <span class="unseen"> {what}</span>
    </button>
  );
}

export function Block({
  title,
  text,
  action,
}: {
  title: string;
  text: string;
  action?: VNode;
}): VNode {
  return (
    <div class="card">
      <div class="card-head">
        <h3>{title}</h3>
        {action}
        <Copy text={text} what={title} />
      </div>
      <pre>{text}</pre>
    </div>
  );
}

export function Problem({ children }: { children: ComponentChildren }): VNode {
  return (
    <p class="problem" role="alert">
      {children}
    </p>
  );
}

export function Intro({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="intro">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
