#!/usr/bin/env node
import { exitOnOldNode } from './cli/old-node.mjs';

exitOnOldNode();
// Loaded only now, since an old Node.js cannot even parse the rest.
import('./cli/commands.ts').then((commands) => commands.runCommandLine(process.argv));
