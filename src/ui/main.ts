import './kit/styles/index.css';
import { readStructure } from './frame/head-start';

// `public/obstacles.js` has run by now, and marks the page if the app cannot work here.
if (!document.documentElement.dataset.obstacle) {
  // A worker reads the structure of the link while React and the frame load.
  void readStructure();
  void import('./frame/start');
}
