/** What a field's name says of its values. The first row that matches wins. */
import { snakeCase } from 'change-case';
import { type Code, literal } from '../../pack-api/index.js';
import { call, HELPERS, type HelperName } from './helpers.js';
import type { Form } from './patterns.js';

/** A name such as `homePageURL` of the model `Shop` is matched as `shop.home_page_url`. */
export interface Named {
  readonly owner: string;
  readonly name: string;
}

/** `room` is the shortest column that holds it. */
export type TextGuess = { readonly sample: Code; readonly room: number } | { readonly form: Form };

type Rows<Guess> = readonly (readonly [pattern: RegExp, guess: Guess])[];

const sample = (name: HelperName, room = 1): TextGuess => ({ sample: HELPERS[name], room });
const among = (words: string): TextGuess => ({
  sample: call('among', literal(words)),
  room: Math.max(...words.split(' ').map(({ length }) => length)),
});
/** The name ends in one of these words, or in its plural. */
const ending = (words: string): RegExp => new RegExp(`[._](?:${words})(?:e?s)?(?:_?\\d+)?$`);
/** The name has one of these words. */
const having = (words: string): RegExp => new RegExp(`\\.(?:\\w*_)?(?:${words})(?:e?s)?(?:_|$)`);

export const EMAIL = sample('email', 13);
export const URL = sample('url', 21);
export const WORD = sample('word');
export const IP_ADDRESS: Form = ['10.1', ['0-9', 2], '.1', ['0-9', 2], '.1', ['0-9', 2]];

const PEOPLE =
  'user|person|people|author|customer|member|employee|owner|contact|student|profile|admin';

const TEXTS: Rows<TextGuess> = [
  [ending('e_?mail|e_?mail_address'), EMAIL],
  [
    ending('(?:image|avatar|photo|picture|logo|icon|thumbnail|banner)(?:_ur[il])?'),
    sample('imageUrl', 25),
  ],
  [ending('ur[il]|link|href|website|homepage|endpoint|webhook'), URL],
  [ending('host|hostname|domain'), sample('host', 13)],
  [ending('ip|ip_address'), { form: IP_ADDRESS }],
  [
    ending('(?:phone|mobile|telephone|tel|fax)(?:_number)?'),
    { form: ['+1', ['2-9', 1], ['0-8', 2], '55501', ['0-9', 2]] },
  ],
  [ending('(?:first|given|middle|nick)_?name'), sample('firstName')],
  [ending('(?:last|family|sur)_?name'), sample('lastName')],
  [ending('user_?name|login|handle'), sample('username')],
  [ending('file|file_?name|path'), sample('fileName', 5)],
  [ending(`(?:full|${PEOPLE})_?name|author`), sample('fullName')],
  [new RegExp(`(?:^|_)(?:${PEOPLE})s?\\.(?:display_)?name$`), sample('fullName')],
  [ending('name|title|label|subject|heading|company'), sample('title')],
  [
    ending('description|summary|body|content|text|message|comment|note|bio|reason|detail|caption'),
    sample('sentence'),
  ],
  [
    ending('password|hash|token|secret|salt|signature|checksum|api_key'),
    { form: [['0-9a-f', 32]] },
  ],
  [ending('colou?r'), { form: ['#', ['0-9a-f', 6]] }],
  [
    ending('zip|zip_?code|post_?code|postal_code'),
    {
      form: [
        ['1-9', 1],
        ['0-9', 4],
      ],
    },
  ],
  [ending('street|address|address_line'), sample('street')],
  [ending('city|town'), among('Lisbon Nairobi Osaka Oslo Quito Toronto')],
  [ending('country(?:_code)?'), among('BR CA DE FR JP US')],
  [ending('currency(?:_code)?'), among('EUR GBP JPY USD')],
  [ending('locale|lang|language'), among('de en es fr ja')],
  [ending('time_?zone'), among('UTC Europe/Paris Asia/Tokyo')],
  [ending('mime|mime_?type|content_type'), among('image/png text/plain')],
  [ending('status|state'), among('active pending done')],
  [ending('version'), { form: [['1-9', 1], '.', ['0-9', 1], '.', ['1-9', 1], ['0-9', 2]] }],
  [ending('code|sku'), { form: [['A-Z', 3], '-', ['0-9', 4]] }],
  [ending('slug|key|id|identifier'), sample('slug')],
];

/** The least and the most, and the decimal places if the column has any. */
type Range = readonly [min: number, max: number, scale?: number];

export const ANY_RANGE: Range = [1, 100];

const NUMBERS: Rows<Range> = [
  [ending('lat|latitude'), [-80, 80, 4]],
  [ending('lng|lon|longitude'), [-170, 170, 4]],
  [ending('year'), [1990, 2024]],
  [ending('month'), [1, 12]],
  [ending('day|hour'), [1, 23]],
  [ending('age'), [18, 80]],
  [ending('port'), [1024, 9999]],
  [having('rating|star|priority|level|version'), [1, 5, 1]],
  [having('cent'), [100, 50_000]],
  [having('quantity|qty|count|attempt'), [1, 10]],
  [having('min|minimum'), [1, 10]],
  [having('max|maximum|limit'), [100, 1000]],
  [having('price|amount|cost|total|balance|fee|salary'), [5, 500]],
  [having('ratio|rate|probability'), [0, 1]],
  [having('width|height|size|byte'), [100, 2000]],
];

/** Days from the factories' `now`, and hours of the day. Ranges do not meet, so a row's dates are in order. */
interface Period {
  readonly days: readonly [first: number, last: number];
  readonly hours: readonly [first: number, last: number];
}

const EARLY = [8, 12] as const;
const LATE = [13, 18] as const;

const PERIODS: Rows<Period> = [
  [having('birth|birthday|birthdate|born|dob'), { days: [-18_000, -8000], hours: EARLY }],
  // So far ahead that the real clock finds them in the future too.
  [having('expir[a-z]*|until|due|deadline|next'), { days: [3650, 4000], hours: LATE }],
  [
    having('created?|creation|inserted|added|registered|joined|first'),
    { days: [-360, -270], hours: EARLY },
  ],
  [having('start|started|begin|from|since|open|opened'), { days: [-260, -180], hours: EARLY }],
  [having('updated?|modified|changed|edited|deleted|archived'), { days: [-30, -1], hours: LATE }],
  [
    having('end|ended|to|finish|finished|completed|close|closed|stop|stopped|last'),
    { days: [-90, -40], hours: LATE },
  ],
];

function guess<Guess>(rows: Rows<Guess>, { owner, name }: Named): Guess | undefined {
  const text = `${snakeCase(owner)}.${snakeCase(name)}`;
  return rows.find(([pattern]) => pattern.test(text))?.[1];
}

export function guessText(named: Named): TextGuess {
  return guess(TEXTS, named) ?? WORD;
}

export function guessRange(named: Named): Range | undefined {
  return guess(NUMBERS, named);
}

export function guessPeriod(named: Named): Period {
  return guess(PERIODS, named) ?? { days: [-170, -100], hours: [8, 18] };
}
