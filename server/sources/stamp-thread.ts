// The thread that helps a `Stamper`.
import { parentPort } from 'node:worker_threads';
import { stampNumbers } from './stamps.ts';

parentPort?.on('message', (locations: string[]) => parentPort?.postMessage(stampNumbers(locations)));
parentPort?.postMessage('ready');
