import type { Change } from '../../changes/change.ts';
import type { Scene } from './scene.ts';

export interface Kind {
  name: string;
  before: Record<string, string>;
  after: Record<string, string>;
  changes(scene: Scene): Change[];
  /** The folders that are drives of their own. */
  mounts?(scene: Scene): string[];
}

/** A small job of each kind, for the tests that break it at every point. */
export const KINDS: Kind[] = [
  {
    name: 'replace',
    before: { 'a.csv': 'old a', 'b.csv': 'old b' },
    after: { 'a.csv': 'new a', 'c.csv': 'new b' },
    changes: (scene) => [scene.replace('a.csv', 'new a'), scene.replace('b.csv', 'new b', 'c.csv')],
  },
  {
    name: 'new files',
    before: { 'a.csv': 'A' },
    after: { 'a.csv': 'A', 'copy.csv': 'A', 'out/parts/1.csv': 'one' },
    changes: (scene) => [scene.create('out/parts/1.csv', 'one'), scene.copy('a.csv', 'copy.csv')],
  },
  {
    name: 'rename with a cycle, a chain and a change of case',
    before: { a: 'A', b: 'B', 'in/c': 'C', v1: '1', v2: '2', up: 'U' },
    after: { b: 'A', 'in/c': 'B', a: 'C', v2: '1', 'new/v3': '2', UP: 'U' },
    changes: (scene) =>
      Object.entries({ a: 'b', b: 'in/c', 'in/c': 'a', v1: 'v2', v2: 'new/v3', up: 'UP' }).map(([from, to]) =>
        scene.move(from, to),
      ),
  },
  {
    name: 'folders: a swap and a move, with others inside them',
    before: { 'a/in/1': '1', 'b/in/2': '2', 'c/3': '3' },
    after: { 'b/IN/1': '1', 'a/out/2': '2', 'new/c/3': '3' },
    changes: (scene) =>
      Object.entries({ a: 'b', 'a/in': 'b/IN', b: 'a', 'b/in': 'a/out', c: 'new/c' }).map(([from, to]) =>
        scene.moveFolder(from, to),
      ),
  },
  {
    name: 'move across drives',
    before: { a: 'A', b: 'B', 'usb/c': 'C' },
    after: { 'usb/new/a': 'A', 'usb/c': 'B', b: 'C' },
    changes: (scene) => [scene.move('a', 'usb/new/a'), scene.move('b', 'usb/c'), scene.move('usb/c', 'b')],
    mounts: (scene) => [scene.at('usb')],
  },
  {
    name: 'trash',
    before: { a: 'A', 'in/a': 'other A', kept: 'K' },
    after: { kept: 'K' },
    changes: (scene) => [scene.trash('a'), scene.trash('in/a')],
  },
  {
    name: 'replace and trash with the history on another drive',
    before: { a: 'A', b: 'B' },
    after: { b: 'new A' },
    changes: (scene) => [scene.replace('a', 'new A', 'b'), scene.trash('b')],
    mounts: (scene) => [scene.data],
  },
];
