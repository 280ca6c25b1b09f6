/** Every cell of a grid, in reading order. */
export function cellsOf(cli) {
  return Array.from({ length: cli.columns * cli.rows }, (_, at) =>
    cli.cell(at % cli.columns, Math.floor(at / cli.columns)),
  );
}
