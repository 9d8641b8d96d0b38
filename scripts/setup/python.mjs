// Python packages for the benchmark and the consumers' check, in an environment outside the checkout.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { output, run, say, which } from './process.mjs';
import { cache } from './toolchain.mjs';

/** The path of a Python that can import this package. @param {string} name */
export function pythonWith(name) {
  const folder = join(cache, 'python');
  const python = join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  if (!existsSync(python)) run(which('python3', 'python') ?? 'python3', ['-m', 'venv', folder]);
  if (output(python, ['-c', `import ${name}`]) === null) {
    say(`Installing ${name}`);
    run(python, ['-m', 'pip', 'install', '--quiet', name]);
  }
  return python;
}
