import { checkPlan } from '@/plan/model/check';
import { tablePlan, withPeople, type SketchedPerson } from './examples';
import { madeUpBallots, usualVoters, withMadeUpBallots } from '@/plan/votes/made-up';
import { addAttribute } from '@/plan/edits/people-edits';
import type { Plan } from '@/plan/model/plan';
import { patchTerms, spreadTermEnds } from '@/plan/edits/term-edits';

const REGIONS = [
  'Western Europe',
  'Central and Eastern Europe',
  'The Americas',
  'Africa and the Middle East',
  'Asia and Oceania',
];
const SECTORS = ['Universities', 'Museums and Archives', 'Private Practice', 'Students and Trainees'];
const MEMBERS = '1480 1120 610 590 / 520 380 130 260 / 940 690 450 330 / 190 170 60 140 / 560 330 210 340';

const at = (region: number, sector: number) => region * SECTORS.length + sector;

const CONTINUING: SketchedPerson[] = [
  ['Françoise Delacourt', at(0, 0), 'Woman', 'Université de Montclair'],
  ['Henrik Sørensen-Bakke', at(0, 1), 'Man', 'Skagen Maritime Museum'],
  ['Maria da Conceição Brandão', at(0, 2), 'Woman', 'Atelier Brandão'],
  ['Lorcán Ó Dubhghaill', at(0, 0), 'Man', 'Ardmore College'],
  ['Małgorzata Wiśniewska', at(1, 0), 'Woman', 'Odra Academy'],
  ['Gergely Szentgyörgyi', at(1, 2), 'Man', 'Tisza Restoration'],
  ['Joaquín Echeverría Ruiz', at(2, 0), 'Man', 'Universidad del Litoral Sur'],
  ['Winifred Ashworth-Cole', at(2, 1), 'Woman', 'Granite Bay Archive'],
  ['Thaddeus Montgomery', at(2, 2), 'Man', 'Montgomery Paper Studio'],
  ['Adwoa Boatemaa Asante', at(3, 1), 'Woman', 'Volta Heritage Trust'],
  ['Trần Minh Quân', at(4, 0), 'Man', 'Red River University'],
  ['Kamalani Kealoha', at(4, 2), 'Woman', 'Southern Cross Textiles'],
];

const CANDIDATES: SketchedPerson[] = [
  ['Anneliese Großkreutz', at(0, 0), 'Woman', 'Hochschule Weserland'],
  ['Gianfranco Dell’Acqua', at(0, 0), 'Man', 'Politecnico del Garda'],
  ['Maëlys Le Guennec', at(0, 1), 'Woman', 'Musée des Abers'],
  ['Bartholomew Featherstone', at(0, 1), 'Man', 'Skagen Maritime Museum'],
  ['Þórdís Guðmundsdóttir', at(0, 3), 'Woman', 'Ardmore College'],
  ['Iñaki Etxeberria', at(0, 3), 'Man', 'Université de Montclair'],
  ['Jiří Dvořáček', at(1, 1), 'Man', 'Moravian Print Room'],
  ['Ioana-Ruxandra Țăranu', at(1, 3), 'Woman', 'Odra Academy'],
  ['María Ximena Quiñónez', at(2, 0), 'Woman', 'Universidad del Litoral Sur'],
  ['Nathaniel Brightwater', at(2, 0), 'Man', 'Cedar Plains University'],
  ['João Sebastião Araújo', at(2, 1), 'Man', 'Arquivo da Serra'],
  ['Geneviève Thibodeau', at(2, 3), 'Woman', 'Cedar Plains University'],
  ['Abdelrahman El-Khoury', at(3, 0), 'Man', 'Levant Institute of Art'],
  ['Nomvula Dlamini-Khumalo', at(3, 3), 'Woman', 'Drakensberg College'],
  ['Lakshmi Subramaniam', at(4, 0), 'Woman', 'Coromandel University'],
  ['Shōtarō Kobayashi', at(4, 1), 'Man', 'Setouchi Museum of Craft'],
  ['Siti Nurhaliza Rahmawati', at(4, 3), 'Woman', 'Red River University'],
  ['Çağlar Büyükşahin', at(1, 0), 'Man', 'Marmara School of Arts'],
];

/** A board of 18 that renews a third each year. The society, its people and its ballots are all made up. */
export function exampleSociety(): Plan {
  const table = {
    ...tablePlan('Society of Conservators (made up)', MEMBERS, 6, REGIONS, SECTORS),
    columnDimension: 'Sector',
  };
  const withAttributes = addAttribute('Employer')(addAttribute('Gender')(table));
  const plan = withPeople(withPeople(withAttributes, 'continuing', CONTINUING), 'candidates', CANDIDATES);
  const voters = { ...usualVoters(REGIONS.length * SECTORS.length), voters: 1200 };
  const withTerms = spreadTermEnds(patchTerms({ year: String(new Date().getFullYear()), length: '3' })(plan));
  return withMadeUpBallots(madeUpBallots(checkPlan(plan).election!, voters))(withTerms);
}
