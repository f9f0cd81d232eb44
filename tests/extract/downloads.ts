import { strFromU8, unzipSync } from "fflate";
import { siteFilesOf } from "../../.vitepress/copy/files.js";
import { offersOfExports, stemOf } from "../../.vitepress/copy/offers.js";
import { releasedSets } from "../../.vitepress/copy/released-sets.js";

/** Each file that a reader can download, alone or in an archive, by its name. */
export function everyDownload(): [name: string, text: string][] {
  const offers = [...offersOfExports(), ...releasedSets];
  const served = siteFilesOf(offers, "/");
  return offers.flatMap((offer): [string, string][] => {
    const plain = served.get(`copies/${offer.id}.ts`)?.read() as string;
    const archive = served.get(`copies/${offer.id}-with-tests.zip`)?.read();
    const inside = Object.entries(unzipSync(archive as Uint8Array));
    return [
      [`${stemOf(offer)}.ts`, plain],
      ...inside.map(([name, bytes]): [string, string] => [
        name,
        strFromU8(bytes),
      ]),
    ];
  });
}
