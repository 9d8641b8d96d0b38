import { unsafeCSS } from 'lit';
import source from '../editor/source.css?inline';
import printed from '../export/printed.css?inline';
import practice from '../practice/practice.css?inline';
import stages from '../stages/stages.css?inline';
import strings from '../strings/strings.css?inline';
import typeset from '../typeset/typeset.css?inline';
import frame from './frame.css?inline';
import theme from './theme.css?inline';

/** The styles of every feature, for the one shadow tree that they share. */
export const styles = [theme, frame, typeset, source, stages, strings, practice, printed].map(unsafeCSS);
