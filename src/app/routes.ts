import { lazy, type ComponentType } from 'react';
import { Overview } from '@/pages/overview/Overview';

/** The header's links, each with the address that it leads to. */
export const SECTIONS = { Plan: '', Vote: 'ballot', Present: 'present', Learn: 'learn' } as const;

export type Section = keyof typeof SECTIONS;

export interface Route {
  /** What follows `#/`. Anything after a further slash is the page's own. */
  address: string;
  title: string;
  section: Section;
  /** It is among its section's tabs, under its title. */
  isTab?: boolean;
  /** It shows what is fixed once the vote starts, so it can be the place of an amendment. */
  isAmendable?: boolean;
  hasOwnHeading?: boolean;
  /** It fills the window, without the header. */
  isBare?: boolean;
  Page: ComponentType;
}

const planTab = { section: 'Plan', isTab: true } as const;
const amendableTab = { ...planTab, isAmendable: true };
const voteTab = { section: 'Vote', isTab: true } as const;

/** The first screen comes with the first load. Each other page loads when it is first opened. */
export const ROUTES: readonly [Route, ...Route[]] = [
  { ...planTab, address: '', title: 'Overview', Page: Overview },
  {
    ...amendableTab,
    address: 'members',
    title: 'Members',
    Page: lazy(() => import('@/pages/members/Members')),
  },
  { ...amendableTab, address: 'board', title: 'Board', Page: lazy(() => import('@/pages/board/Board')) },
  { ...amendableTab, address: 'rules', title: 'Rules', Page: lazy(() => import('@/pages/rules/Rules')) },
  {
    ...amendableTab,
    address: 'candidates',
    title: 'Candidates',
    Page: lazy(() => import('@/pages/candidates/Candidates')),
  },
  { ...planTab, address: 'advice', title: 'Advice', Page: lazy(() => import('@/pages/advice/Advice')) },
  { ...planTab, address: 'bylaws', title: 'Bylaws', Page: lazy(() => import('@/pages/bylaws/Bylaws')) },
  {
    section: 'Plan',
    address: 'cases',
    title: 'Admissible cases',
    Page: lazy(() => import('@/pages/cases/Cases')),
  },
  {
    section: 'Plan',
    address: 'compare',
    title: 'Compare two plans',
    Page: lazy(() => import('@/pages/compare/Compare')),
  },
  { section: 'Plan', address: 'start', title: 'A new plan', Page: lazy(() => import('@/pages/start/Start')) },
  { ...voteTab, address: 'ballot', title: 'Ballot', Page: lazy(() => import('@/pages/ballot/Ballot')) },
  { ...voteTab, address: 'count', title: 'Count', Page: lazy(() => import('@/pages/count/Count')) },
  { ...voteTab, address: 'result', title: 'Result', Page: lazy(() => import('@/pages/result/Result')) },
  {
    ...voteTab,
    address: 'minutes',
    title: 'Minutes',
    hasOwnHeading: true,
    Page: lazy(() => import('@/pages/minutes/Minutes')),
  },
  {
    section: 'Present',
    address: 'present',
    title: 'Present',
    hasOwnHeading: true,
    isBare: true,
    Page: lazy(() => import('@/pages/present/Present')),
  },
  {
    section: 'Learn',
    address: 'learn',
    title: 'Learn',
    hasOwnHeading: true,
    Page: lazy(() => import('@/pages/learn/Learn')),
  },
];

/** An address that no page has leads to the first screen. */
export const routeAt = (page: string): Route => ROUTES.find(({ address }) => address === page) ?? ROUTES[0];

/** Addresses of earlier releases, the more particular first, and where their pages are now. */
const MOVED: readonly [from: string, to: string][] = [
  ['continuing', 'board'],
  ['start/board', 'board'],
  ['slate', 'candidates'],
  ['committee/terms', 'board'],
  ['committee/what-if', 'compare'],
  ['committee/bylaws', 'bylaws'],
  ['committee', 'advice'],
  ['report/rules', 'bylaws'],
  ['report/ballot', 'ballot'],
  ['report/form', 'ballot/form'],
  ['report/announcement', 'result/announcement'],
  ['report/minutes', 'minutes'],
  ['report', 'minutes'],
  ['vote', 'ballot'],
];

/** Null unless the address has moved. */
export function newAddressOf(hash: string): string | null {
  const [from, to] = MOVED.find(([old]) => `${hash}/`.startsWith(`#/${old}/`)) ?? [];
  return from === undefined ? null : `#/${to}${hash.slice(2 + from.length)}`;
}
