/**
 * What text in each legacy encoding is expected to look like. A cost is a negative natural logarithm of a chance, so
 * costs add up, and the cheapest reading is the likeliest.
 */

// Each language's small letters beyond ASCII: the common ones, a space, and the rarer ones.
const WESTERN = [
  'éáüöäíóèñç àêãúâôëøåæßïîõìòùûœšžÿý', // A list of names from many countries
  'éè àêçôâîëïùûœü',
  'üäöß é',
  'áéíóñ úü',
  'ãçáéí óõêúâôà',
  'àèòù ìé',
  'àéèóíç òúïü',
  'äöå é',
  'øåæ é',
  'äõü öšž',
  'áðíóúö þæéý',
];
const CENTRAL = ['áíéěřčšýž ůúňťďó', 'áíčšýžéú ľťňôäóďĺŕ', 'łóąęśżń ćź', 'áéöóőí üúű', 'čšžć đ', 'ăşţ îâ'];
const BALTIC = ['šėųžūčį ąę', 'āēīšņ ūļžķčģ'];
const TURKISH = ['ıüşçğöİ âî'];
const CYRILLIC = [
  'оаеинтрсвлк мдпуяыьгзбчйхжшюцщэфъё',
  'оаниівретскл удмпяьзбгчйхжшюцщєїфґ',
  'аоиенрстјвк лдумпзгбчшцћжњљфхђџќѓѕ',
];
const GREEK = ['αοιετνηςρκσπμλυ άέίόήύώγδωχθφβξζψϊϋΐ'];
const HEBREW = ['יוהלארמבנתש דעםקחןכפסגטזצךףץ'];
const ARABIC = ['اليمورنبةتدعس هفكقحأجشصطىخإزضغثذئءظآؤپچژگک'];
const THAI = ['านรอกเงม่้ยลวัิีสทดต ะปบคหแพขจุไชใ็ำู์ืึโธณศษถซผญภฟฐฉฝฮฤฏฎฒฑฆฬฌๆฯ๊๋'];
// Windows writes most Vietnamese tones as combining marks.
const VIETNAMESE = ['\u0323\u0301\u0300\u0309\u0303êôưđâơàá ăíóúùé'];

export interface CodePage {
  encoding: string;
  /** The cost of meeting this encoding at all. It makes windows-1252 win on thin evidence. */
  rarity: number;
  languages: string[];
}

export const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1252', rarity: 0, languages: WESTERN },
  { encoding: 'macintosh', rarity: 3.5, languages: WESTERN },
  { encoding: 'iso-8859-15', rarity: 4.5, languages: WESTERN },
  { encoding: 'ibm850', rarity: 6, languages: WESTERN },
  { encoding: 'windows-1250', rarity: 4, languages: CENTRAL },
  { encoding: 'iso-8859-2', rarity: 5, languages: CENTRAL },
  { encoding: 'windows-1254', rarity: 4, languages: TURKISH },
  { encoding: 'windows-1257', rarity: 6, languages: BALTIC },
  { encoding: 'windows-1258', rarity: 8, languages: VIETNAMESE },
  { encoding: 'windows-1251', rarity: 3, languages: CYRILLIC },
  { encoding: 'koi8-r', rarity: 6, languages: CYRILLIC },
  { encoding: 'ibm866', rarity: 6, languages: CYRILLIC },
  { encoding: 'iso-8859-5', rarity: 7, languages: CYRILLIC },
  { encoding: 'x-mac-cyrillic', rarity: 8, languages: CYRILLIC },
  { encoding: 'windows-1253', rarity: 5, languages: GREEK },
  { encoding: 'iso-8859-7', rarity: 6, languages: GREEK },
  { encoding: 'windows-1255', rarity: 5, languages: HEBREW },
  { encoding: 'windows-1256', rarity: 5, languages: ARABIC },
  { encoding: 'windows-874', rarity: 6, languages: THAI },
];

export interface CharacterSet {
  encoding: string;
  rarity: number;
  /** The standards sort characters by how common they are: [first code, last code, cost of each]. The first fit counts. */
  tiers: [number, number, number][];
  /** Below this, a second byte belongs to a rarely used extension. */
  lowestSecondByte: number;
  /** Characters that are very common in prose, names and addresses. */
  common: string;
}

const COMMON_KANJI =
  '田藤山野川木井本村中小大佐原松子上下高橋島崎谷林石鈴伊渡辺加吉太郎美一日月年東京都県市区町名前氏住所電話番号会社株式部金額品';

export const CHARACTER_SETS: CharacterSet[] = [
  {
    encoding: 'shift_jis',
    rarity: 3,
    tiers: [
      [0x829f, 0x8396, 5],
      [0x8140, 0x829a, 7],
      [0x889f, 0x9872, 8.3],
      [0xa6, 0xdf, 4.6],
    ],
    lowestSecondByte: 0x40,
    common: COMMON_KANJI,
  },
  {
    encoding: 'euc-jp',
    rarity: 6,
    tiers: [
      [0xa4a1, 0xa5f6, 5],
      [0xa1a1, 0xa3fa, 7],
      [0xb0a1, 0xcfd3, 8.3],
    ],
    lowestSecondByte: 0xa1,
    common: COMMON_KANJI,
  },
  {
    encoding: 'gbk',
    rarity: 3,
    tiers: [
      [0xa1a1, 0xa3fe, 7],
      [0xb0a1, 0xd7f9, 8.3],
    ],
    lowestSecondByte: 0xa1,
    common:
      '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子得于下自年王李张刘陈杨黄赵吴周徐孙马朱胡林何高' +
      '伟明华文小姓名省市区县路街号北京海东南西山州江电话址公司限日月期金额数量品编部城',
  },
  {
    encoding: 'big5',
    rarity: 4,
    tiers: [
      [0xa140, 0xa2fe, 7],
      [0xa440, 0xc67e, 8.6],
    ],
    lowestSecondByte: 0x40,
    common:
      '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子得於下自年王李張劉陳楊黃趙吳周許蔡鄭謝郭林何高' +
      '偉明華文小姓名縣市區路街號台臺北新東南西山雄電話址公司限日月期金額數量品編部功',
  },
  {
    encoding: 'euc-kr',
    rarity: 4,
    tiers: [
      [0xb0a1, 0xc8fe, 7.8],
      [0xa1a1, 0xa3fe, 8],
    ],
    lowestSecondByte: 0xa1,
    common:
      '이다는의에을를하가고지한로기서사은도리자대수시인정어아김박최강조윤장임민준영현진우성호희연원주동구부산울경전화번름명일년월소',
  },
];
