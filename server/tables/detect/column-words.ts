/** Words that often end or make up a column's name and are seldom a cell's value, in widely used languages. */
const COLUMN_WORDS = new Set(
  `id ids key no nr num number code ref reference sku name names firstname lastname surname forename username first last
  email emails mail address addresses phone telephone tel mobile fax city town country state region county zip zipcode
  postcode company organisation organization customer client contact user account date time timestamp year month day age
  gender sex title type category status description comment comments note notes value amount price cost total quantity qty
  count item product word term text label url website domain score department role subject message balance currency
  vorname nachname straße strasse ort stadt plz land datum betrag preis menge nummer firma kunde telefon adresse anrede
  nom prénom ville pays courriel téléphone montant prix libellé société
  nombre apellido apellidos correo ciudad país fecha importe precio teléfono dirección
  nome cognome città indirizzo telefono cidade endereço telefone valor data
  naam voornaam achternaam plaats woonplaats adres bedrag namn navn nimi
  imię nazwisko miasto jméno příjmení město név város soyad şehir
  имя фамилия город адрес телефон дата сумма почта название όνομα πόλη שם الاسم
  名前 氏名 住所 電話番号 メール メールアドレス 日付 姓名 地址 电话 電話 邮箱 城市 日期 이름 성명 주소 전화번호 이메일`.split(
    /\s+/,
  ),
);

const MOST_WORDS = 3;

/** True for such as `Email`, `E-mail address`, `customerId` and `first_name`. */
export function isColumnName(cell: string): boolean {
  if (cell.length > 40 || /[@:]|\/\/|\d\d/.test(cell)) return false;
  const spaced = cell.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  const words = spaced.match(/\p{L}+/gu) ?? [];
  return words.length <= MOST_WORDS && COLUMN_WORDS.has(words.at(-1) ?? '');
}

const CAPTION = /:$|\p{L}\S* (\S+ )*\S*(19|20)\d\d\b|\b(report|export|statement)$|^(exported|generated|printed) /iu;

/** True for what stands above tables, such as `Account:`, `Sales, March 2024` and `Exported by`. */
export const isCaption = (cell: string): boolean => cell.length < 200 && CAPTION.test(cell.trim());
