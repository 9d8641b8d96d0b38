// Values cross from WebAssembly flat, so that nothing is sent twice and nothing recurses. This gives them their public shapes.

/** @import * as Wire from './wire.js' */
/** @typedef {{ symbol: Wire.Sym, children?: Tree[] }} Tree A variable with no children used an ε-rule. */
/** @typedef {Omit<Wire.Table, 'rows'> & { rows: string[][][] }} Table */
/** @typedef {Omit<Wire.PackedChange, 'rule' | 'from'> & { rule: Wire.Rule, from: Wire.Rule[] }} Change */
/** @typedef {{ step: Wire.Step | 'input', grammar: Wire.Grammar, changes: Change[] }} Stage */
/** @typedef {{ stages: Stage[], result: Wire.Grammar, notes: Wire.Note[], definition: Wire.Definition }} Conversion */
/** @typedef {Omit<Wire.Analysis, 'table' | 'tree' | 'cnfTree'> & { table: Table, tree?: Tree, cnfTree?: Tree }} Parse */

/** A rule that is in several stages is one object. @param {Wire.PackedConversion} packed @returns {Conversion} */
export function unpackConversion({ rules, stages: packed, notes, definition }) {
  /** @param {number[]} positions */
  const rulesAt = (positions) => positions.map((position) => rules[position]);
  /** @type {Stage[]} */
  const stages = packed.map((stage) => ({
    step: stage.step ?? 'input',
    grammar: { start: stage.start, rules: rulesAt(stage.rules) },
    changes: stage.changes.map((change) => ({ ...change, rule: rules[change.rule], from: rulesAt(change.from) })),
  }));
  return { stages, result: stages[stages.length - 1].grammar, notes, definition };
}

/** @param {Wire.FlatTree} nodes @returns {Tree} */
export function unpackTree(nodes) {
  /** The last node at each depth. @type {Tree[]} */
  const path = [];
  for (const { symbol, depth } of nodes) {
    const name = symbol.text;
    path[depth] =
      symbol.kind === 'variable'
        ? { symbol: { kind: 'variable', name }, children: [] }
        : { symbol: { kind: 'terminal', name } };
    path[depth - 1]?.children?.push(path[depth]);
  }
  return path[0];
}

/** @param {Wire.Analysis} analysis @returns {Parse} */
export function unpackAnalysis({ table, tree, cnfTree, ...rest }) {
  const rows = table.rows.map((row) => row.map((cell) => cell.map((variable) => variable.text)));
  return {
    ...rest,
    table: { ...table, rows },
    tree: tree && unpackTree(tree),
    cnfTree: cnfTree && unpackTree(cnfTree),
  };
}
