// npm run fuzz [-- SECONDS [SEED]]: the reader's fuzzer, for ten minutes and with a new seed unless told otherwise.
import { main, run, say } from './setup/process.mjs';

const [seconds = '600', seed = String(Date.now() % 1_000_000)] = process.argv.slice(2);

await main(() => {
  say(`Fuzzing the reader for ${seconds} s with seed ${seed}`);
  const env = { ...process.env, CNF_FUZZ_SECONDS: seconds, CNF_SEED: seed };
  run('cargo', ['test', '--locked', '-p', 'cnf-core', '--test', 'core', 'fuzz', '--', '--nocapture'], { env });
});
