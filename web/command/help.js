// The text of --help.
import { message } from '../messages/message.js';
import { sectionsOf } from './flags.js';
import { alternatives, t } from './language.js';
import { flagOf } from './output.js';

/** @import { Command, Flag } from './flags.js' */

const WIDTH = 80;
/** The columns at which the descriptions of the commands and of the flags begin. */
const [COMMAND_INDENT, FLAG_INDENT] = [13, 25];

/** How the help names a value of each kind. */
const VALUES = {
  switch: '',
  count: message('command-value-count'),
  text: message('command-value-text'),
  choice: message('command-value-name'),
  list: message('command-value-list'),
};

/** Breaks a text into lines at spaces. Each line is indented, and the first has `term` in its indent. @param {string} text */
function wrapped(text, indent = 0, term = '') {
  const lines = text.split('\n').flatMap((paragraph) => {
    /** @type {string[]} */
    const filled = [];
    for (const word of paragraph.split(' ')) {
      const longer = `${filled.at(-1)} ${word}`;
      if (filled.length > 0 && indent + longer.length <= WIDTH) filled[filled.length - 1] = longer;
      else filled.push(word);
    }
    return filled;
  });
  if (term && term.length >= indent) lines.unshift('');
  return lines.map((line, at) => `${(at === 0 ? term : '').padEnd(indent)}${line}`.trimEnd()).join('\n');
}

/** @param {Flag} flag */
function flagHelp({ name, kind, about, values, short, value, isUsuallyOn, isRepeated }) {
  const spelled = `${short ? `-${short}, ` : ''}--${isUsuallyOn ? 'no-' : ''}${flagOf(name)}`;
  const term = `  ${spelled} ${t.say(value ?? VALUES[isRepeated ? 'text' : kind])}`.trimEnd();
  const repeated = isRepeated ? ` ${t('command-flag-repeats')}` : '';
  const choices = values ? `\n${t('command-flag-values', { values: alternatives(values) })}` : '';
  return wrapped(`${t.say(about ?? '')}${repeated}${choices}`, FLAG_INDENT, term);
}

/** @param {Command} command */
export function helpFor(command) {
  const sections = sectionsOf(command).filter(([, flags]) => flags.length > 0);
  const lists = sections.map(([title, flags]) => [wrapped(t.say(title)), ...flags.map(flagHelp)].join('\n'));
  return [t('command-usage', { usage: command.usage }), wrapped(t.say(command.description)), ...lists].join('\n\n');
}

/** @param {Map<string, Command>} commands */
export const generalHelp = (commands) =>
  [
    t('command-usage', { usage: message('command-general-usage') }),
    wrapped(t('command-general-summary')),
    [...commands].map(([name, { summary }]) => wrapped(t.say(summary), COMMAND_INDENT, `  ${name}`)).join('\n'),
    wrapped(t('command-general-files')),
    wrapped(t('command-general-flags')),
    t('command-general-status'),
  ].join('\n\n');
