// Pasting and dropping. Where the HTML flavour is the better one, it replaces the plain one in a step of its own.
import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { readPaste } from './flavours.js';

/** @import { Message } from '../messages/message.js' */

/** @param {(advice: Message) => void} advise Called with what to tell the user of anything that was lost. */
export function pasting(advise) {
  /** Says whether it has dealt with the data. @param {EditorView} view @param {DataTransfer | null} data @param {{ from: number, to: number }} place */
  function take(view, data, { from, to }) {
    if (!data || view.state.readOnly) return false;
    const { better, advice } = readPaste(data);
    if (!better && !advice) return false;
    const plain = data.getData('text/plain');
    // With nothing to paste, the selection is kept.
    const steps = better ? [plain, better] : [plain].filter((text) => text.trim() !== '');
    let end = to;
    for (const insert of steps.map((text) => view.state.toText(text))) {
      const changes = { from, to: end, insert };
      end = from + insert.length;
      const annotations = isolateHistory.of('full');
      view.dispatch({
        changes,
        selection: { anchor: end },
        annotations,
        userEvent: 'input.paste',
        scrollIntoView: true,
      });
    }
    if (advice) advise(advice);
    view.focus();
    return true;
  }

  return EditorView.domEventHandlers({
    paste: (event, view) => take(view, event.clipboardData, view.state.selection.main),
    drop(event, view) {
      const at = view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
      return take(view, event.dataTransfer, { from: at, to: at });
    },
  });
}
