/** Fires at the first Ctrl-C or SIGTERM. A second one ends the process at once, which loses nothing stored. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (): void => {
    firstAt ||= Date.now();
    // Under npm one Ctrl-C arrives twice: from the terminal, and passed on.
    if (Date.now() - firstAt > 500) process.exit(1);
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
