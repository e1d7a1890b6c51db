import { EXIT_WRONG_CALL, markFailed, OverLimit } from '../failure.js';
import { escapeControls } from '../output/escape.js';
import { stderr } from '../output/writer.js';

/**
 * Calls `read` for each file. A file that cannot be read is reported, and the others are still
 * read.
 */
export async function forEachFile(
  files: string[],
  read: (file: string) => Promise<void>,
): Promise<void> {
  for (const file of files) {
    try {
      await read(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === 'write' || error instanceof OverLimit)
        throw error;
      markFailed(EXIT_WRONG_CALL);
      stderr.line(escapeControls(`ids: ${file}: ${(error as Error).message}`));
    }
  }
}
