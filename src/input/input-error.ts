// The errors that a user can fix. The program prints them as one line, with no stack trace.

/** Input that is refused: exit status 1. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly file: string;
  readonly reason: string;
  readonly line: number | undefined;

  constructor(file: string, reason: string, line?: number) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${reason}`);
    this.file = file;
    this.reason = reason;
    this.line = line;
  }
}

/** A wrong command line: exit status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'is a folder, not a file',
  ELOOP: 'symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

/** Puts a failed file operation into plain words. */
export function fileError(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(file, SYSTEM_REASONS[code] ?? message);
}
