// Cuts a WebAssembly module in two, as Binaryen's wasm-split does, which its npm package lacks.
//
// The first module keeps the memory, the data and every export. A late export only calls through a slot of a table.
// The second module has the functions that only those need. It imports the rest from the first, under the name
// `first`, and fills the slots as it is instantiated.

/** @param {string} form A function, or the import of one. */
const nameOf = (form) => form.match(/\(func (\$\S+)/)?.[1] ?? '';

/** Its parameters and results, which Binaryen prints on its first line. @param {string} form */
const signatureOf = (form) => (form.split('\n', 1)[0].match(/\((?:param|result) [^)]*\)/g) ?? []).join(' ');

/** @param {string} form */
const calleesOf = (form) =>
  Array.from(form.matchAll(/\((?:call|return_call|ref\.func) (\$[^\s)]+)/g), ([, name]) => name);

/**
 * @param {string} text The module as Binaryen prints it, with one form at the top level for each indented line.
 * @param {(name: string) => boolean} isLate Whether an export may wait for the second module.
 * @returns {{ first: string, second: string }} Both, as text.
 */
export function split(text, isLate) {
  const forms = text.slice(0, text.lastIndexOf(')')).split(/\n (?=\()/);
  const all = (/** @type {string} */ kind) => forms.filter((form) => form.startsWith(`(${kind} `));
  const functions = new Map([...all('import'), ...all('func')].map((form) => [nameOf(form), form]));
  const formOf = (/** @type {string} */ name) => functions.get(name) ?? '';
  const exported = all('export').map((form) => ({
    form,
    late: isLate(form.split('"')[1]),
    name: nameOf(form).replace(/\)+$/, ''),
  }));
  const late = exported.filter((each) => each.late);

  const early = new Set([
    ...all('import').map(nameOf),
    ...exported.filter((each) => !each.late).map(({ name }) => name),
    ...all('elem').flatMap((form) => form.slice(form.lastIndexOf(' func ')).match(/\$[^\s)]+/g) ?? []),
  ]);
  for (const name of early) for (const callee of calleesOf(formOf(name))) early.add(callee);
  const moved = [...functions].filter(([name]) => !early.has(name)).map(([, form]) => form);
  const used = new Set([...moved.flatMap(calleesOf), ...late.map(({ name }) => name)]);

  const slots = `(table $slots ${late.length} funcref)`;
  // What both need: each as the first exports it, and as the second imports it.
  const shared = [
    ...[...all('memory'), ...all('table'), slots].map((form) => form.trim()),
    ...all('global').map((form) => form.replace(/ \(\w+\.const .*/s, ')')),
    ...[...early].filter((name) => used.has(name)).map((name) => `(func ${name} ${signatureOf(formOf(name))})`),
  ];
  const stub = (/** @type {typeof late[number]} */ { form, name }, /** @type {number} */ slot) => {
    const signature = signatureOf(formOf(name));
    const values = Array.from(signature.matchAll(/\(param (\S+)/g), ([, parameter]) => `(local.get ${parameter})`);
    const type = signature.replace(/\$\S+ /g, '');
    return `(func (export "${form.split('"')[1]}") ${signature} (call_indirect $slots ${type} ${values.join(' ')} (i32.const ${slot})))`;
  };
  const gone = new Set([...moved, ...late.map(({ form }) => form)]);
  const first = [
    ...forms.filter((form) => !gone.has(form)),
    slots,
    ...late.map(stub),
    ...shared.map((form, index) => `(export "${index}" ${form.split(' ', 2).join(' ')}))`),
  ];
  const second = [
    '(module',
    ...all('type'),
    ...shared.map((form, index) => `(import "first" "${index}" ${form})`),
    `(elem (table $slots) (i32.const 0) func ${late.map(({ name }) => name).join(' ')})`,
    ...moved,
  ];
  return { first: `${first.join('\n')}\n)`, second: `${second.join('\n')}\n)` };
}
