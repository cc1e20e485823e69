// npm start. The app runs in this very process, so it gets the flags and the signals.
import { exitOnOldNode } from '../cli/old-node.mjs';

exitOnOldNode();
import('./make-ready.mjs').then(({ makeReady }) => {
  makeReady();
  // npm moves to the project's folder, but a path in a flag is meant from where it was typed.
  if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  return import(new URL('../../dist/server/main.js', import.meta.url).href);
});
