// The playground's own page: the first user of <cnf-playground>.
import { Playground } from '../element/playground.js';
import { Address } from './address.js';
import { runInFrame } from './frame.js';

const query = new URLSearchParams(location.search);
const app = new Playground();
app.home = location.href.replace(/[?#].*/s, '');
if (query.has('embed')) runInFrame(app, query);
else {
  app.isPage = true;
  new Address(app);
}
document.querySelector('main')?.replaceChildren(app);
