import { unsafeCSS } from 'lit';
import answer from '../answer/answer.css?inline';
import source from '../editor/source.css?inline';
import printed from '../export/printed.css?inline';
import control from '../methods/control.css?inline';
import slides from '../slides/slides.css?inline';
import large from '../stages/large.css?inline';
import presenting from '../stages/presenting.css?inline';
import replay from '../stages/replay.css?inline';
import stages from '../stages/stages.css?inline';
import terms from '../terms/terms.css?inline';
import typeset from '../typeset/typeset.css?inline';
import frame from './frame.css?inline';
import layout from './layout.css?inline';
import theme from './theme.css?inline';

/** The styles of the first view, for the one shadow tree that all features share. `later.js` has the others. */
export const styles = [
  theme,
  frame,
  layout,
  typeset,
  terms,
  source,
  answer,
  control,
  stages,
  large,
  replay,
  slides,
  presenting,
  printed,
].map(unsafeCSS);
