// One workload in a process of its own, so that its memory is its own: measure.mjs NAME SCALE FOLDER
import * as cnf from '../web/package/index.js';
import loadWasm from '../web/package/module.js';
import { time } from './timing.mjs';
import { WORKLOADS } from './workloads.mjs';

const [name, scale, folder] = process.argv.slice(2);
await cnf.init();
const { source, options, word, isTraced } = WORKLOADS[name].make(Number(scale), folder);

/** @param {string} text */
function countRules(text) {
  let count = 0;
  for (const _ of text.matchAll(/ -> | \| /g)) count++;
  return count;
}

const recognizer = word === undefined ? undefined : cnf.recognizer(source);
const { answer, ms, firstMs } = time(() => {
  if (recognizer) return recognizer.accepts(word ?? '');
  return isTraced ? cnf.convert(source, options).result.rules.length : cnf.toCnf(source, options);
});
const { memory } = await loadWasm();
// A verdict of each kind, so that agreeing with the peer means something.
const answers = recognizer
  ? [answer, recognizer.accepts(`${word}(`)]
  : typeof answer === 'string'
    ? countRules(answer)
    : answer;
console.log(JSON.stringify({ answer: answers, ms, firstMs, moduleMb: memory.buffer.byteLength / 1e6 }));
