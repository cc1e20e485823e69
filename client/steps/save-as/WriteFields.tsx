import type { ReactElement } from 'react';
import type { Write } from '../../../shared/recipe/write.ts';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { DELIMITERS, ENCODINGS, encodingOf } from './write-choices.ts';

const ENCODING_CHOICES = ENCODINGS.map((value) => ({ value, label: value.label }));

export function WriteFields({ write, change }: { write: Write; change(fields: Write): void }): ReactElement {
  return (
    <Sentence>
      Save with{' '}
      <SelectBlank
        label="Separator"
        value={write.delimiter}
        placeholder={write.delimiter ?? 'the same separator'}
        options={DELIMITERS}
        onChange={(delimiter) => change({ delimiter })}
      />{' '}
      between cells, as{' '}
      <SelectBlank
        label="Encoding"
        value={encodingOf(write)}
        placeholder={write.encoding ?? 'the same encoding'}
        options={ENCODING_CHOICES}
        onChange={(chosen) => change({ encoding: chosen?.encoding, mark: chosen?.mark })}
      />
    </Sentence>
  );
}
