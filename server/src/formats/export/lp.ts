import { columnsOf, type Model } from './model';

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? '-' : '+'} ${size === 1 ? '' : `${size} `}${name}`;
}

/** CPLEX's LP format. Its dialects disagree on rows with two sides, so each side gets a row. */
export function* lpLines(model: Model): Generator<string> {
  for (const comment of model.comments) yield `\\ ${comment}`;
  yield 'Minimize';
  yield ' cost:';
  for (const { cost, name } of columnsOf(model)) yield `  ${term(cost, name)}`;
  yield 'Subject To';
  let count = 0;
  for (const { columns, coefficients, lower, upper } of model.rows()) {
    const sum = columns.map((column, index) => term(coefficients[index], model.column(column).name)).join(' ');
    yield ` r${++count}: ${sum} >= ${lower}`;
    if (upper < Infinity) yield ` r${++count}: ${sum} <= ${upper}`;
  }
  yield 'Bounds';
  for (const { name, lower, upper } of columnsOf(model)) {
    yield lower === upper ? ` ${name} = ${lower}` : ` ${lower} <= ${name} <= ${upper}`;
  }
  yield 'General';
  for (const { name, isInteger } of columnsOf(model)) if (isInteger) yield ` ${name}`;
  yield 'End';
}
