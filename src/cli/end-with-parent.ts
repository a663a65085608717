// Stops the program when the process that started it is killed, and so can pass on no signal.

/** The launcher and `serve` open a channel to their child for this alone. */
export function endWithParent(): void {
  if (!process.send) return;
  const stop = (): void => void process.kill(process.pid, 'SIGTERM');
  if (!process.connected) return stop();
  process.once('disconnect', stop);
  process.channel?.unref();
}
