import { setOf } from './text.ts';

/** Each entry is a name's spellings, joined by `/`, and then what it is shortened to. */
const FAMILIES = `
abigail abby abbie gail; abraham abe; adelaide addie ada; agnes aggie; alan/allan/allen al; albert al bert bertie;
alexander alex alec sandy xander sasha; alexandra alex lexi sandra sandy sasha; alfred alf alfie fred; alice ally;
alison/allison ali ally; amanda mandy; amelia millie; andrew andy drew; angela angie; ann/anne annie nan nancy;
anthony/antony tony ant; antonio toni tony; archibald archie; arthur art artie; augustus gus; barbara barb babs;
beatrice bea trixie; benjamin ben benny benji; bernard bernie; beverley/beverly bev; bradley brad; brian/bryan;
bridget biddy; cameron cam; caroline carrie caz; charles charlie charley chuck chas; charlotte charlie lottie;
catherine/katherine/kathryn/katharine cathy kathy kate katie katy kat kitty kit; christina chris tina chrissie;
christine chris chrissie; christopher chris kit topher; claire/clare; clifford cliff; constance connie;
cynthia cindy; daniel dan danny; danielle dani; david dave davy davie; deborah/debra deb debbie; dennis/denis den;
desmond des; dominic dom; donald don donnie; dorothy dot dottie dolly; douglas doug; edmund ed eddie ned;
edward ed eddie eddy ted teddy ned; edwin ed eddie; eleanor/elinor ellie nell nora; emily em emmy; eric/erik;
elizabeth/elisabeth liz lizzie beth betty betsy bess eliza libby; ernest ernie; eugene gene; florence flo florrie;
frances fran fanny; francis frank frankie; francisco paco pancho; frederick/frederic fred freddie freddy;
gabriel gabe; gabrielle gabby; geoffrey/jeffrey/jeffery geoff jeff; george georgie; georgina georgie gina;
gerald gerry jerry; gertrude gertie trudy; gilbert gil; gillian gill jill; giuseppe beppe; gregory greg;
guillermo memo; harold harry hal; harriet hattie; helen nell; henry harry hank hal; herbert herb bert bertie;
howard howie; ian/iain; isaac ike; isabel/isobel/isabelle izzy bella belle; isabella izzy bella; jacob jake;
jacqueline jackie jacqui; james jim jimmy jamie; janet jan; jennifer jen jenny jennie; jeremy jerry; jessica jess jessie;
joanna jo; joanne jo; johannes hans; john/jon jack johnny johnnie; jonathan jon jonny; jose pepe; joseph/josef joe joey;
josephine jo josie; joshua josh; judith judy; kathleen kathy kath kate; kenneth ken kenny; kimberly/kimberley kim;
lawrence/laurence larry laurie; leonard len lenny leo; lewis/louis lou lew; louise lou; madeleine/madeline maddie maddy;
manuel manolo manny; margaret maggie meg peggy peg marge madge greta; mark/marc; martin/martyn marty; mary molly polly;
matilda tilly; matthew/mathew matt matty; maurice mo; megan/meghan meg; melanie mel; melissa mel missy;
michael mike mick mickey mikey; michelle shelly; mohammed/muhammad/mohamed/mohammad/muhammed mo mohd; natalie nat;
nathan nate; nathaniel nat nate; neil/neal; nicholas/nicolas nick nicky; nicola nicky nikki; nicole nikki; norman norm;
oliver ollie; olivia liv; pamela pam; patricia pat patty trish tricia patsy; patrick pat paddy; penelope penny;
peter pete; philip/phillip phil pip; philippa pippa; rachel/rachael; raymond ray; rebecca becky becca; reginald reg reggie;
richard rich richie rick ricky dick; robert rob robbie bob bobby bert; rodney rod; roger rog; ronald ron ronnie;
rosemary rose rosie; russell russ; samantha sam sammy; samuel sam sammy; sandra sandy; sarah/sara sally sadie;
sean/shaun/shawn; sebastian seb; sidney/sydney sid; sophia/sofia; stanley stan; stephanie steph; stephen/steven steve stevie;
stuart/stewart stu; susan sue susie suzy; suzanne sue suzy; terence/terrence terry; teresa/theresa tess tessa terry;
theodore theo ted teddy; thomas/tomas tom tommy; timothy tim timmy; tobias toby; valerie val; veronica ronnie;
victor vic; victoria vicky vicki tori; vincent vince vinny; virginia ginny; walter walt wally;
william will bill billy willie willy; winifred winnie; zachary zach zack`;

/** Names that have no short form above, but show that a column holds first names, and that Jean is no slip for Joan. */
const OTHERS = `
aaron adam adrian ahmed aiden aisha ali alicia amber amy ana andrea andreas anita anna ashley austin ava brandon brenda
bruce carl carla carlos carmen carol carolyn cheryl chloe colin craig daisy darren dawn dean denise derek diana diane
donna dylan eileen elaine elena ella ellen emma erin ethan eva eve evelyn fatima fiona gary gavin gemma giovanni gloria
gordon grace graham hannah hassan heather holly hugh irene ivan jane janice jason jean joan joel jordan jorge joyce juan
julia julian julie justin karen karin karl keith kelly kerry kevin kirsten kirsty klaus kristen kyle laura lauren leah
lee liam lily linda lisa logan lucas lucy luis lukas luke lynn marco maria marian marie marilyn marion marta martha mason
maya mia miguel monica morgan noah olga omar oscar owen pablo paul paula pauline pedro petra pierre priya rahul raj
ralph robin rosa ross roy ruby ruth ryan sabine scott sharon sheila shirley simon sophie stefan tanya tracy trevor tyler
wayne wei wendy yvonne zoe`;

const familiesByName = new Map<string, number[]>();
const fullNames = new Set<string>();
for (const [family, entry] of FAMILIES.split(';').entries()) {
  const [spellings, ...shortForms] = setOf(entry);
  for (const name of spellings.split('/')) fullNames.add(name);
  for (const name of [...spellings.split('/'), ...shortForms]) {
    familiesByName.set(name, [...(familiesByName.get(name) ?? []), family]);
  }
}
const others = setOf(OTHERS);

export const isFirstName = (word: string): boolean => familiesByName.has(word) || others.has(word);

export const isFullName = (word: string): boolean => fullNames.has(word) || others.has(word);

/** The same number for Bob and Robert, or undefined for a name with no other forms. */
export const familyOf = (name: string): number | undefined => familiesByName.get(name)?.[0];

export function areFormsOfOneName(a: string, b: string): boolean {
  const ofA = familiesByName.get(a);
  const ofB = ofA && familiesByName.get(b);
  return ofB?.some((family) => ofA?.includes(family)) ?? false;
}
