// Made-up rosters and tables, as membership systems and treasurers write them.
import { describe, expect, it } from 'vitest';
import { blankPlan } from '@/plan/model/plan';
import { importedSample } from '@/files/import/testing/election';
import { tableOf } from '@/files/import/testing/reading';

const TABLE = {
  rows: ['Coast', 'Hills'],
  columns: ['Law', 'Tax'],
  members: [
    ['5', '2'],
    ['4', '3'],
  ],
};
const CELLS = Object.entries({ 'Coast,Law': 5, 'Coast,Tax': 2, 'Hills,Law': 4, 'Hills,Tax': 3 });
const MEMBERS = CELLS.flatMap(([cell, count]) => Array(count).fill(cell)).map((cell, index) => ({
  cell,
  index,
  number: 1000 + ((index * 377) % 991),
  name: `${['Pia', 'Raj', 'Sam', 'Tove', 'Uma', 'Vic', 'Wim'][index % 7]} ${index < 7 ? 'Alt' : 'Orr'}`,
  email: `m${index}@example.org`,
}));
const roster = (headings, line, ...more) => [headings, ...MEMBERS.map(line), ...more].join('\n');
const perCell = (line) => CELLS.map(([cell, count]) => line(cell, count)).join('\n');
const named = (heading, value, ...more) =>
  roster(`Name,Region,Specialty,${heading}`, (m) => `${m.name},${m.cell},${value(m)}`, ...more);

const ROSTERS = {
  'with dates under unknown headings': roster(
    'Nimi,Liittyi,Alue,Ala',
    (m) => `${m.name},${(m.index % 2) + 1}/5/2020,${m.cell}`,
  ),
  'with a heading for each page': named('Email', (m) => m.email).replace(
    '\nPia Orr',
    '\nName,Region,Specialty,Email\nPia Orr',
  ),
  'with a household’s address': [named('Email', (m) => m.email.replace('m1@', 'm0@')), { repeated: 'all' }],
  'with a status in Polish': [
    named('Status członka', () => 'aktywny', 'Zed Quinn,Coast,Law,skreślony'),
    { 'keep-4': 'aktywny' },
  ],
  'with a box for dues': [named('Paid up', () => 'Yes', 'Zed Quinn,Coast,Law,No'), { 'keep-4': 'Yes' }],
  'with a box for those who may vote': [
    named('Voting member', () => 'Y', 'Zed Quinn,Coast,Law,N'),
    { 'keep-4': 'Y' },
  ],
  'with a box for the newsletter': named('Newsletter', (m) => (m.index % 2 ? 'Yes' : 'No')),
  'in German': roster(
    'Mitgliedsnr.,Vorname,Nachname,Landesverband,Fachgruppe,Eintritt,Beitrag',
    (m) =>
      `${m.number},${m.name.replace(' ', ',')},${m.cell},0${(m.index % 9) + 1}.01.2020,"${60 + (m.index % 3) * 30},00"`,
  ),
  'in Finnish': roster('Nimi,Sähköposti,Alue,Ala', (m) => `${m.name},${m.email},${m.cell}`),
  'in Finnish, with a year of birth': roster(
    'Nimi,Alue,Ala,Syntymävuosi',
    (m) => `${m.name},${m.cell},${1960 + ((m.index * 7) % 30)}`,
  ),
  'in Japanese': roster('会員番号,氏名,地域,分野', (m) => `${m.number},${m.name},${m.cell}`),
  'with fees': named('Fees paid', (m) => 50 + m.index),
  'with a number of votes': named('Total', (m) => 50 + m.index).replace('Total', 'Total paid'),
  'with a count of visits': [named('Count', (m) => m.index % 4), { count: 'roster' }],
  'with a third grouping': [
    roster('Name,Area,Field,Grade', (m) => `${m.name},${m.cell},${m.index % 2 ? 'Fellow' : 'Student'}`),
    { rows: '2', columns: '3' },
  ],
  'under a report’s title': `Membership report\nRun on,2031-05-03\nFilter,All contacts\n\n${roster('Name,Email,Area,Field', (m) => `${m.name},${m.email},${m.cell}`)}`,
  'with a count at the foot': named('Email', (m) => m.email, 'Record count:,14,,'),
  'with a total at the foot': named('Email', (m) => m.email, 'Total,14,,'),
  'with a notice at the foot': named('Email', (m) => m.email, ',,,', 'Confidential,,,'),
  'with a member called Total': named('Employer', (m) => (m.index ? 'Acme' : 'Total')),
  'with lapsed members': [
    named('Membership status', () => 'Current', 'Zed Quinn,Coast,Law,Lapsed', 'Yan Wu,Coast,Law,Pending'),
    { 'keep-4': 'Current' },
  ],
  'with a state in Italian': [
    named('Situazione', () => 'Attivo', 'Zed Quinn,Coast,Law,Dimesso'),
    { 'keep-4': 'Attivo' },
  ],
  'with a box for the active': [
    named('IsActive', () => 'TRUE', 'Zed Quinn,Coast,Law,FALSE'),
    { 'keep-4': 'TRUE' },
  ],
  'with a status in one word': [
    named('Mitgliedsstatus', () => 'ordentlich', 'Zed Quinn,Coast,Law,ruhend'),
    { 'keep-4': 'ordentlich' },
  ],
  'with a date of leaving': [
    named('Austrittsdatum', () => '', 'Zed Quinn,Coast,Law,31.12.2029', 'Yan Wu,Coast,Law,30.06.2030'),
    { 'keep-4': '(blank)' },
  ],
  'with a marital status': named('Marital status', (m) => (m.index % 2 ? 'Single' : 'Married')),
  'with a number twice': [
    roster('Lidnummer,Regio,Vak', (m) => `${m.number},${m.cell}`, '1000,Coast,Law'),
    { repeated: 'first' },
  ],
  'with a number twice, under two names': [
    roster(
      'Contact ID,Name,Region,Specialty',
      (m) => `${m.number},${m.name},${m.cell}`,
      '1000,P. Alt,Coast,Law',
    ),
    { repeated: 'first' },
  ],
  'with an address twice': [
    named('Courriel', (m) => m.email, 'P. Alt,Hills,Tax,M0@example.org'),
    { repeated: 'first' },
  ],
  'with namesakes': roster('Member ID,Name,Region,Specialty', (m) => `${m.number},Pia Alt,${m.cell}`),
  'with shared postcodes': named('PLZ', (m) => 10115 + (m.index % 11) * 13),
  'with shared towns': roster(
    'Region,Specialty,Town',
    (m) =>
      `${m.cell},${'Ayr Bath Cork Deal Ely Fife Goole Hull Ince Ayr Bath Kew Leek Mold'.split(' ')[m.index]}`,
  ),
  'with a blank': [named('Email', (m) => m.email, 'Zed Quinn,,Law,z@example.org'), { 'blank-rows': 'skip' }],
  'with words for a blank': [
    named(
      'Email',
      (m) => m.email,
      'Zed Quinn,N/A,Law,z@example.org',
      'Yan Wu,-,Law,y@example.org',
      'Xi Li,NULL,Law,x@example.org',
    ),
    { 'blank-rows': 'skip' },
  ],
  'with two values': [
    named('Email', (m) => m.email).replace('Coast,Law', 'Coast,Law / Tax'),
    { 'several-columns': 'first' },
  ],
  'with two values on two lines': [
    named('Email', (m) => m.email).replace('Coast,Law', 'Coast,"Law\nTax"'),
    { 'several-columns': 'first' },
  ],
  'with a slip of the finger': [
    named('Email', (m) => m.email).replace('Tove Alt,Coast', 'Tove Alt,Caost'),
    { 'rows:caost': 'same' },
  ],
  'with a slip on the first line': [
    named('Email', (m) => m.email).replace('Coast', 'Coasst'),
    { 'rows:coast': 'same' },
  ],
  'in loose capitals': named('Email', (m) => m.email).replace('Tove Alt,Coast,Law', 'Tove Alt, COAST ,law'),
};

const TABLES = {
  'a line for each cell, with remarks': `Område,Yrke,Antal,Remarks\n${perCell((cell, count) => `${cell},${count},checked`)}`,
  'a title and a date': 'Members by region,,\nAs of,1 May 2031,\n,,\nRegion,Law,Tax\nCoast,5,2\nHills,4,3',
  'a row for all': 'Region,Law,Tax\nCoast,5,2\nHills,4,3\nAll regions,9,5',
  'a sign for the totals': 'Region,Law,Tax,Σ\nCoast,5,2,7\nHills,4,3,7\nΣ,9,5,14',
  'a line for each cell, in Swedish': `Område,Yrke,Antal\n${perCell((cell, count) => `${cell},${count}`)}`,
  'a line for each cell, with a total in Finnish': `Alue,Ala,Jäseniä\n${perCell((cell, count) => `${cell},${count}`)}\nYhteensä,,14`,
  'a line for each cell, with shares': `Region,Specialty,Members,Share\n${perCell((cell, count) => `${cell},${count},${count * 7}%`)}`,
  'a line for each cell, with fees': [
    `Region,Specialty,Jäseniä,Maksut\n${perCell((cell, count) => `${cell},${count},${count * 70}`)}`,
    { count: '3' },
  ],
  'a line for each cell and year': [
    `Year,Region,Specialty,Members\n${perCell((cell, count) => `2030,${cell},9\n2031,${cell},${count}`)}`,
    { 'keep-1': '2031' },
  ],
  'a pivot table':
    'Count of Name,Column Labels,,\nRow Labels,Law,Tax,Grand Total\nCoast,5,2,7\nHills,4,3,7\nGrand Total,9,5,14',
  'a German pivot table':
    'Anzahl von Name,Spaltenbeschriftungen,,\nZeilenbeschriftungen,Law,Tax,Gesamtergebnis\nCoast,5,2,7\nHills,4,3,7\nGesamtergebnis,9,5,14',
  'a heading over the columns': ',Specialty,\nRegion,Law,Tax\nCoast,5,2\nHills,4,3',
  'a total in the first row': ['Alue,Law,Tax\nKaikki,9,5\nCoast,5,2\nHills,4,3', { 'total-row': 'total' }],
  'a total in the first column': [
    'Alue,Kaikki,Law,Tax\nCoast,7,5,2\nHills,7,4,3',
    { 'total-column': 'total' },
  ],
  'a subtotal and a total': 'Region,Law,Tax\nCoast,5,2\nHills,4,3\nMainland subtotal,9,5\nTotal,9,5',
  'a subtotal under each group': 'Region,Law,Tax\nCoast,5,2\nWest total,5,2\nHills,4,3\nEast total,4,3',
  'shares beside each count': 'Region,Law,Law %,Tax,Tax %\nCoast,5,36%,2,14%\nHills,4,29%,3,21%',
  'a row of shares': 'Region,Law,Tax\nCoast,5,2\nHills,4,3\nTotal,9,5\nShare,64%,36%',
  'a code for each region': 'Region code,Region,Law,Tax\n11,Coast,5,2\n12,Hills,4,3',
  'a year on each line': ['Region,Vuosi,Law,Tax\nCoast,2031,5,2\nHills,2031,4,3', { 'column-2': 'ignore' }],
  'a table in Markdown': '| Region | Law | Tax |\n|---|---:|---:|\n| Coast | 5 | 2 |\n| Hills | 4 | 3 |',
};

describe.each(Object.entries({ ROSTERS, TABLES }))('%s', (_, samples) => {
  it.each(Object.entries(samples))('%s', (_name, sample) => {
    expect(tableOf(importedSample('members', sample, blankPlan()))).toEqual(TABLE);
  });
});

it('takes numbered districts as groups', () => {
  const text = roster(
    'Name,District,Field',
    (m) => `${m.name},${m.cell.replace('Coast', '1').replace('Hills', '2')}`,
  );
  expect(tableOf(importedSample('members', text, blankPlan()))).toEqual({
    ...TABLE,
    rows: ['1', '2'],
  });
});
