import { useEffect } from 'react';

/** Fills a blank with the likely answer. `guess` is undefined once it is filled, and until there is an answer. */
export function useGuess<Fields>(guess: Fields | undefined, fill: (fields: Fields) => void): void {
  // After every render, since two forms that guess at once each overwrite the other's change.
  useEffect(() => {
    if (guess !== undefined) fill(guess);
  });
}
