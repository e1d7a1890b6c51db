import { EXIT_WRONG_CALL, markFailed, OverLimit } from '../failure.js';
import { escapeControls } from '../output/escape.js';
import { stderr } from '../output/writer.js';

/** Reports why one of several files could not be read, so that the others are still read. */
export function reportFile(file: string, error: NodeJS.ErrnoException): void {
  if (error.syscall === 'write' || error instanceof OverLimit) throw error;
  markFailed(EXIT_WRONG_CALL);
  stderr.line(escapeControls(`ids: ${file}: ${error.message}`));
}
