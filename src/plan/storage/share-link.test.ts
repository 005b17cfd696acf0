import { expect, test } from 'vitest';
import { reduceToTotals } from '@/plan/edits/batch-edits';
import { paperExample } from '@/plan/examples/examples';
import { planFromFragment, shareFragment } from './share-link';

const folded = (link, lineStart) => link.replace(/.{72}/g, `$&\r\n${lineStart}`);

const MESSAGES = {
  'a full stop': (link) => `${link}.`,
  brackets: (link) => `${link}>) and more`,
  'a word': (link) => `${link} Thanks`,
  'words that have run into it': (link) => `${link}ThanksAnnaAAUPBoardChair`,
  'a letter': (link) => `${link}\n\nSee you on Monday\n-- \nAnna Bergström`,
  'another link': (link) => `${link}\nhttps://example.org/${link}`,
  'folded lines': (link) => `${folded(link, '')}\r\nRegards`,
  'quoted lines': (link) => `${folded(link, '> > ')}\r\n> > Regards`,
  'the escapes of an address bar': (link) => `${link.replace(/.{72}/g, '$&%20%3E')}%20100% sure`,
  'invisible breaks': (link) => link.replace(/.{40}/g, '$&\u200b\u00ad'),
};

test.each(Object.entries(MESSAGES))('a link that is copied with %s opens whole', async (_, message) => {
  // Names of several lengths, so that links end at different places in a group of base64.
  for (let length = 1; length <= 8; length++) {
    const plan = { ...paperExample(), name: 'Zq7#kW2!'.slice(0, length) };
    expect(await planFromFragment(message(await shareFragment(plan)))).toEqual(reduceToTotals(plan));
  }
});

test('a link that is cut or changed is refused, whatever follows it', async () => {
  const link = await shareFragment(paperExample());
  const changed = link.slice(0, 500) + (link[500] === 'x' ? 'y' : 'x') + link.slice(501);
  for (const broken of ['#plan=', link.slice(0, 900), link.slice(0, -12), changed])
    for (const after of ['', ' Thanks Anna'])
      await expect(planFromFragment(broken + after)).rejects.toThrow('cut off or damaged');
});
