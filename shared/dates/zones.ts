// Hours ahead of UTC. A name that several zones share has its commonest meaning, and ET and the like their winter's.
const NAMES: [number, string][] = [
  [-10, 'HST'],
  [-9, 'AKST'],
  [-8, 'PST PT AKDT'],
  [-7, 'MST MT PDT'],
  [-6, 'CST CT MDT'],
  [-5, 'EST ET CDT'],
  [-4, 'AST EDT'],
  [-3, 'ADT BRT'],
  [0, 'Z UT UTC GMT WET'],
  [1, 'BST CET MEZ WEST WAT'],
  [2, 'CEST MESZ EET SAST'],
  [3, 'EEST MSK EAT'],
  [5.5, 'IST'],
  [8, 'SGT HKT AWST PHT'],
  [9, 'JST KST'],
  [9.5, 'ACST'],
  [10, 'AEST'],
  [10.5, 'ACDT'],
  [11, 'AEDT'],
  [12, 'NZST'],
  [13, 'NZDT'],
];
const HOURS = new Map(NAMES.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours] as const)));
const ZONE = /^(?<name>[a-z]+)?\s?(?:(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?(?:\s(?:\(.+\)|[a-z]{3,4}))?)?$/i;

/** Minutes ahead of UTC of `PST`, `GMT+1`, `-05:00` or no zone at all; undefined if the text is anything else. */
export function zoneMinutes(text: string): number | undefined {
  const groups = ZONE.exec(text)?.groups;
  const named = groups && HOURS.get(groups.name?.toUpperCase() ?? 'Z');
  if (!groups || named === undefined) return undefined;
  const { sign, hours, minutes = 0 } = groups;
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : named * 60;
}
