/** Run-time strings. They follow xml.dmf.language, not the language of VS Code itself. */

const cs = {
  pages: 'Strany',
  structure: 'Struktura',
  pageCount: (pages: number, marked: number) =>
    `celkem ${pages}` + (marked > 0 ? `, s nálezem ${marked}` : ''),
  openMets: 'Otevřete hlavní METS balíčku (soubor mets_….xml).',
  noPages: 'Tento soubor nepopisuje žádné strany.',
  noStructure: 'Tento soubor nemá logickou strukturální mapu.',
  pageLabel: (label: string) => `s. ${label}`,
  noLabel: '(bez označení)',
  severities: { error: 'chyba', warning: 'varování', info: 'informace', hint: 'doporučení' },
  clickToChangeVersion: 'Klepnutím změníte verzi DMF.',
  chooseVersion: 'Podle které verze DMF kontrolovat? Volba platí pro všechny otevírané soubory.',
  upgradeTo: (version: string) => `Soubor se nyní řídí DMF ${version}. Na kterou verzi ho převést?`,
  automatic: 'Automaticky',
  automaticDetail: 'Verze se zjistí z balíčku.',
  chosen: 'nyní zvoleno',
  versionOverridden: (version: string) =>
    `Tento soubor se dál kontroluje podle DMF ${version}: soubor .dmf.json v jeho složce nebo nad ní má přednost před nastavením editoru. Změňte verzi tam.`,
  dublinCoreDone: (changed: number, records: number) =>
    changed > 0
      ? `Dublin Core je obnoven podle MODS. Upravené záznamy: ${changed} z ${records}.`
      : 'V Dublin Core nebylo co měnit.',
  scan: (position: number, label: string) => `sken ${position}: ${label}`,
  moreLines: (count: number) => `… (vynecháno řádků: ${count})`,
  onePage: (label: string, scan: number) => `Strana ${label} (sken ${scan})`,
  pageRun: (first: string, last: string, firstScan: number, lastScan: number) =>
    `Strany ${first} až ${last} (skeny ${firstScan}–${lastScan})`,
  pageTotal: (count: number) => `celkem stran: ${count}`,
  changeNothing: 'Nic neměnit',
  beforePage: (page: string) => `Před ${page}`,
  newPage: 'nová',
  removedPage: 'odebrána',
  applyChange: 'Provést',
  nothingToChange: 'Není co měnit.',
  choosePages: 'Kterých stran se změna týká?',
  onePageOnly: 'Vyberte jen jednu stranu.',
  renumberUpTo: 'Po kterou stranu přečíslovat?',
  chooseScheme: 'Jak mají být strany číslovány?',
  firstLabel: 'Označení první strany; další na ně navážou',
  chooseType: 'Typ strany',
  insertWhere: 'Kam strany vložit?',
  afterSelection: 'Za výběr',
  beforeSelection: 'Před výběr',
  insertCount: 'Počet nových stran',
  insertLabel: 'Číslo vytištěné na první nové straně; necháte-li pole prázdné, dopočítá se',
  wholeNumber: 'Zadejte celé číslo větší než nula.',
  moveWhere: 'Kam strany přesunout?',
  toTheEnd: 'Na konec',
  moveLabels: 'Co s čísly stran?',
  labelsTravel: 'Čísla se přesunou se stranami',
  labelsStay: 'Čísla zůstanou na místě, přesunou se jen skeny',
  choosePart: 'Co vybrané strany tvoří?',
  choosePartType: 'Typ části',
  partTitle: 'Název části',
  checkingPackage: 'Kontrola balíčku',
  fixingPackage: 'Opravy v celém balíčku',
  fix: 'Opravit',
  noUndo: 'Soubory se přepíší na disku. Příkaz Zpět tyto změny nevrátí.',
  sealingPackage: 'Pečetění balíčku',
  changedImages:
    'Pozor: tyto obrazy neodpovídají zapsané velikosti nebo kontrolnímu součtu a mohou být poškozené. Pokračujte, jen pokud jste je vyměnili záměrně.',
  damagedTexts:
    'Pozor: tyto soubory OCR jsou prázdné nebo už neobsahují text, takže mohou být poškozené. Pokračujte, jen pokud jste je tak změnili záměrně.',
  mayBeDamaged: (name: string) => `Balíček ${name} může být poškozený.`,
  rewrittenFiles: 'Na disku se přepíšou tyto soubory:',
  reviewSuspects: 'Projít všechny soubory…',
  tickSuspects:
    'Zaškrtněte soubory, které jste změnili záměrně. Pečetí se, jen když zaškrtnete všechny.',
  notAllTicked: (count: number) =>
    `Balíček nebyl zapečetěn. Nepotvrzené soubory: ${count}. Obnovte je ze zálohy a zapečeťte jej znovu.`,
  unsavedFiles: (name: string) => `V balíčku ${name} jsou neuložené změny.`,
  worksOnDisk: 'Tento příkaz pracuje se soubory tak, jak jsou uloženy na disku.',
  checkUnsaved: 'Zkontrolovat bez uložení',
  saveAndCheck: 'Uložit a zkontrolovat',
  saveAndGoOn: 'Uložit a pokračovat',
  notSaved: 'Soubor se nepodařilo uložit, a příkaz proto nepokračuje.',
  packageFindingsLost:
    'Kontrola DMF se spustila znovu, a nálezy z kontroly celého balíčku se proto už nezobrazují.',
  checkAgain: 'Zkontrolovat balíček znovu',
  starting: 'Kontrola DMF se spouští',
  notAnswering: 'Kontrola DMF neodpovídá',
  findingsMayBeOld: 'Zobrazené nálezy už nemusí platit a nové se neobjeví.',
  requestLost: 'Kontrola DMF se zastavila dříve, než příkaz skončil. Spusťte jej prosím znovu.',
  cancel: 'Zrušit',
  seal: 'Zapečetit',
  sealAnyway: 'Přesto zapečetit',
  showChanges: 'Jen ukázat změny',
  notDmf: 'Nejprve otevřete soubor s metadaty podle DMF.',
  notRunning: 'Kontrola DMF neběží',
  clickToRetry: 'Klepnutím zkusíte kontrolu spustit znovu.',
  noJava:
    'Kontrola DMF potřebuje Javu 17 nebo novější a v tomto počítači žádnou nenašla. Nainstalujte například bezplatnou Eclipse Temurin (adoptium.net), pak VS Code zavřete a znovu spusťte.',
  oldJava: (version: number, path: string) =>
    `Kontrola DMF potřebuje Javu 17 nebo novější, ale našla jen Javu ${version} (${path}). Nainstalujte například bezplatnou Eclipse Temurin (adoptium.net), pak VS Code zavřete a znovu spusťte. Starší Javu odebírat nemusíte.`,
  badJavaSetting: (path: string) =>
    `V „${path}“ není Java, kterou by šlo spustit. Opravte nebo smažte nastavení xml.dmf.java.home.`,
  serverStopped:
    'Kontrola DMF se zastavila. U velmi rozsáhlé knihy zvyšte paměť v nastavení xml.dmf.server.maxHeap. Podrobnosti jsou v panelu Výstup (Output), v části DMF.',
  redHatStopped:
    'Server rozšíření XML od Red Hatu přestal pracovat. Kontrolu DMF přebírá vlastní server DMF Tools.',
  notLoadedByRedHat:
    'Rozšíření XML od Red Hatu nenačetlo kontrolu DMF, a tu proto přebírá vlastní server DMF Tools. Nálezy označené „xml“ nepocházejí z kontroly DMF. Ze souborů DMF zmizí, když v nastavení xml.java.home zadáte Javu 17 nebo novější.',
  smallRedHatHeap: (megabytes: number) =>
    `Rozšíření XML od Red Hatu, ve kterém kontrola DMF běží, smí použít jen ${megabytes} MB paměti. Na rozsáhlejší knihy to nestačí.`,
  raiseHeap: (megabytes: number) => `Zvýšit na ${megabytes} MB`,
  openSettings: 'Otevřít nastavení',
  books: 'Balíčky',
  chooseBook: 'Který balíček otevřít?',
  noBooks: 'V otevřené složce není žádný balíček.',
  notAllBooks:
    'Složku se nepodařilo projít celou. Chybí-li tu balíček, otevřete složku, která je mu blíže.',
  thumbnail: 'Náhled skenu',
  label: 'Označení strany',
  pageIsGone: 'Tato strana už v knize není, a změna se proto neprovedla.',
  notAPart: 'Takto lze upravit jen kapitolu, obraz nebo přílohu.',
  partHasNoType: 'U této části se typ neuvádí.',
  partFirstPage: 'První strana části',
  partLastPage: 'Poslední strana části',
};

export type Strings = typeof cs;

const en: Strings = {
  pages: 'Pages',
  structure: 'Structure',
  scan: (position, label) => `scan ${position}: ${label}`,
  moreLines: (count) => `… (${count} more)`,
  onePage: (label, scan) => `Page ${label} (scan ${scan})`,
  pageRun: (first, last, firstScan, lastScan) =>
    `Pages ${first} to ${last} (scans ${firstScan}–${lastScan})`,
  pageTotal: (count) => `${count} pages in all`,
  changeNothing: 'Change Nothing',
  beforePage: (page) => `Before ${page}`,
  newPage: 'new',
  removedPage: 'removed',
  applyChange: 'Apply',
  nothingToChange: 'There is nothing to change.',
  choosePages: 'Which pages?',
  onePageOnly: 'Select only one page.',
  renumberUpTo: 'Renumber up to which page?',
  chooseScheme: 'How are the pages numbered?',
  firstLabel: 'The label of the first page; the others follow from it',
  chooseType: 'The page type',
  insertWhere: 'Where do the new pages go?',
  afterSelection: 'After the selection',
  beforeSelection: 'Before the selection',
  insertCount: 'The number of new pages',
  insertLabel: 'The number printed on the first new page; leave it empty to have it derived',
  wholeNumber: 'Give a whole number above zero.',
  moveWhere: 'Where do the pages go?',
  toTheEnd: 'To the end',
  moveLabels: 'What about the labels?',
  labelsTravel: 'Labels move with the pages',
  labelsStay: 'Labels stay in place; only the scans move',
  choosePart: 'What do the selected pages make up?',
  choosePartType: 'The type of the part',
  partTitle: 'The title of the part',
  pageCount: (pages, marked) => `${pages} in all` + (marked > 0 ? `, ${marked} with findings` : ''),
  openMets: 'Open the main METS of a package (the file mets_….xml).',
  noPages: 'This file describes no pages.',
  noStructure: 'This file has no logical structural map.',
  pageLabel: (label) => `p. ${label}`,
  noLabel: '(no label)',
  severities: { error: 'error', warning: 'warning', info: 'information', hint: 'hint' },
  clickToChangeVersion: 'Click to change the DMF version.',
  chooseVersion: 'Which DMF version should files be checked by? The choice holds for every file.',
  upgradeTo: (version: string) =>
    `The file now follows DMF ${version}. Upgrade it to which version?`,
  automatic: 'Automatic',
  automaticDetail: 'The version is read from the package.',
  chosen: 'current choice',
  versionOverridden: (version) =>
    `This file is still checked by DMF ${version}: a .dmf.json in or above its folder overrides the editor's settings. Change the version there.`,
  dublinCoreDone: (changed, records) =>
    changed > 0
      ? `Dublin Core was refreshed from MODS. Records changed: ${changed} of ${records}.`
      : 'There was nothing to change in Dublin Core.',
  checkingPackage: 'Checking the package',
  fixingPackage: 'Fixing the whole package',
  fix: 'Fix',
  noUndo: 'The files are rewritten on disk. Undo does not take these changes back.',
  sealingPackage: 'Sealing the package',
  changedImages:
    'Careful: these images do not match their recorded sizes or checksums and may be damaged. Go on only if you replaced them on purpose.',
  damagedTexts:
    'Careful: these OCR files are empty or no longer hold text, so they may be damaged. Go on only if you changed them so on purpose.',
  mayBeDamaged: (name) => `The package ${name} may be damaged.`,
  rewrittenFiles: 'These files will be rewritten on disk:',
  reviewSuspects: 'Review All Files…',
  tickSuspects:
    'Tick the files that you changed on purpose. The package is sealed only if you tick them all.',
  notAllTicked: (count) =>
    `The package was not sealed. Files not confirmed: ${count}. Restore them from a backup and seal again.`,
  unsavedFiles: (name) => `The package ${name} has unsaved changes.`,
  worksOnDisk: 'This command works on the files as they are saved on disk.',
  checkUnsaved: 'Check Without Saving',
  saveAndCheck: 'Save and Check',
  saveAndGoOn: 'Save and Continue',
  notSaved: 'A file could not be saved, so the command has stopped.',
  packageFindingsLost:
    'The DMF checks have started again, so the findings of the whole package are no longer shown.',
  checkAgain: 'Check the Package Again',
  starting: 'DMF checks are starting',
  notAnswering: 'DMF checks are not responding',
  findingsMayBeOld: 'The findings shown may be outdated, and no new ones appear.',
  requestLost: 'The DMF checks stopped before the command had ended. Please run it again.',
  cancel: 'Cancel',
  seal: 'Seal',
  sealAnyway: 'Seal Anyway',
  showChanges: 'Only Show Changes',
  notDmf: 'Open a file with DMF metadata first.',
  notRunning: 'DMF checks are not running',
  clickToRetry: 'Click to try starting them again.',
  noJava:
    'The DMF checks need Java 17 or newer and found none on this computer. Install one, such as the free Eclipse Temurin (adoptium.net), then close VS Code and start it again.',
  oldJava: (version, path) =>
    `The DMF checks need Java 17 or newer but found only Java ${version} (${path}). Install a newer one, such as the free Eclipse Temurin (adoptium.net), then close VS Code and start it again. The older Java can stay.`,
  badJavaSetting: (path) =>
    `There is no working Java at "${path}". Correct or clear the setting xml.dmf.java.home.`,
  serverStopped:
    'The DMF checks have stopped. For a very large book, raise the setting xml.dmf.server.maxHeap. Details are in the Output panel, under DMF.',
  redHatStopped:
    "The server of Red Hat's XML extension has stopped working. DMF Tools' own server takes over the DMF checks.",
  notLoadedByRedHat:
    'Red Hat\'s XML extension has not loaded the DMF checks, so DMF Tools\' own server takes them over. Findings marked "xml" are not from the DMF checks. They leave DMF files once the setting xml.java.home names Java 17 or newer.',
  smallRedHatHeap: (megabytes) =>
    `Red Hat's XML extension, which runs the DMF checks, may use only ${megabytes} MB of memory. That is too little for larger books.`,
  raiseHeap: (megabytes) => `Raise to ${megabytes} MB`,
  openSettings: 'Open Settings',
  books: 'Packages',
  chooseBook: 'Which package?',
  noBooks: 'There is no package in the opened folder.',
  notAllBooks:
    'Not all of the folder was searched. If a package is missing, open a folder nearer to it.',
  thumbnail: 'Thumbnail of the scan',
  label: 'The label of the page',
  pageIsGone: 'That page is no longer in the book, so nothing was changed.',
  notAPart: 'Only a chapter, picture or supplement can be edited this way.',
  partHasNoType: 'This kind of part has no type.',
  partFirstPage: 'The first page of the part',
  partLastPage: 'The last page of the part',
};

export function stringsFor(language: unknown): Strings {
  return language === 'en' ? en : cs;
}
