import './kit/styles/index.css';
import { readStructure } from './frame/head-start';

// A worker reads the structure of the link while React and the frame load.
void readStructure();
void import('./frame/start');
