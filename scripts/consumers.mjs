// npm run test:consumers: gives our exports to pdflatex and NLTK. The PDFs stay in target/consumers, to be looked at.
import { buildAll } from './build/all.mjs';
import { main, run, which } from './setup/process.mjs';
import { pythonWith } from './setup/python.mjs';

await main(async () => {
  if (!which('pdflatex'))
    throw new Error('This check needs pdflatex, with the packages amsmath, geometry, lmodern and forest.');
  await buildAll();
  run(process.execPath, ['--test', 'tests/consumers/consumers.test.mjs'], {
    env: { ...process.env, PYTHON: pythonWith('nltk') },
  });
});
