/** The array itself if it is longer than `length`; otherwise a copy with room to grow. */
export function longerThan<Numbers extends Float64Array | Int32Array | Uint32Array | Uint8Array>(
  numbers: Numbers,
  length: number,
): Numbers {
  if (numbers.length > length) return numbers;
  const larger = new (numbers.constructor as new (length: number) => Numbers)(Math.ceil(length * 1.5) + 1);
  larger.set(numbers);
  return larger;
}
