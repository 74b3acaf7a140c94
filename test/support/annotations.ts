/** The annotations that the runner makes of a step's log: ten of a level, each cut at 4,096 characters. */
export function annotationsIn(log) {
  return ['notice', 'warning', 'error'].flatMap((level) =>
    [...log.matchAll(new RegExp(`^::${level}(?: .*?)?::(.*)$`, 'gm'))]
      .slice(0, 10)
      .map(([, message]) => ({ path: '.github', message: message.slice(0, 4096) })),
  );
}
