"""Makes the pinned test fonts from Debian 12's packages.

    apt-get install python3-fonttools fonts-liberation2 fonts-noto-core fonts-noto-cjk \\
        fonts-noto-color-emoji fonts-inter-variable python3-brotli woff2
    python3 make-fonts.py [the fonts' folder, if not /usr/share/fonts]

Other versions of the fonts have other glyphs, so the golden images may have to be accepted again.
"""
import shutil
import subprocess
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTCollection, TTFont, woff2

SOURCE = Path(sys.argv[1] if len(sys.argv) > 1 else '/usr/share/fonts')
HERE = Path(__file__).parent


def span(first, last):
    return ''.join(map(chr, range(first, last + 1)))


LATIN = span(0x20, 0x7E) + '\u00a0ßéü‐–—‘’“”…'
HAN = (
    '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方'
    '多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日军者意无力它与长把机十民第公此已工使情'
    '明性知全三又关点正业外将两高间由问很最重并物手应战向头文体政美相见被利什二等产或新己制身果加西斯月话合回特代内信表化老给'
    '世位次度门任常先海通教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活尔更别打女变四神总何电数安少报才结反受目太'
    '量再感建务做接必场件计管期市直德资命山金指克许统区保至队形社便空决治展马科司五基眼书非则听白却界达光放强即像难且权思王象'
    '完设式色路记南品住告类求据程北边死张该交规万取拉格望觉术领共确传师观清今切院让识候带导争运笑飞风步改收根干造言联持组每济'
    '字汉语排版简繁骨角刃令雨雪花春夏秋冬火木土六七八九百千早晚京私漢語東読書話時間見聞食飲車電気行換段落折返試験猫犬吾輩號體'
)
CJK = LATIN + span(0x3000, 0x30FF) + span(0xFF01, 0xFF60) + HAN + '한국어글안녕하세요★☆✓①'
EMOJI = '😀😂😊😍👍👋🎉🚀🔥🌍🌈✨✅⭐⚡❤☺✔👨👩👧👦💻🏳🇯🇵🇺🇸🇩🇪🇫🇷#*0123456789\u20e3\u200d\ufe0f' + span(0x1F3FB, 0x1F3FF)


def cut(source, name, text, index=0, features=None):
    font = TTFont(next(SOURCE.rglob(source)), fontNumber=index, recalcTimestamp=False)
    options = subset.Options(name_IDs=['*'], notdef_outline=True, hinting=False)
    options.layout_features.remove('vert')
    options.layout_features.remove('vrt2')
    options.layout_features += features or []
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=text)
    subsetter.subset(font)
    font.flavor = 'woff' if name.endswith('.woff') else None
    font.save(HERE / name)


# Liberation's name is reserved for unchanged files.
for path in SOURCE.rglob('liberation2/Liberation*.ttf'):
    shutil.copy(path, HERE)

JOINERS = ' \u00a0\u200c\u200d◌'
cut('NotoSansArabic-Regular.ttf', 'NotoSansArabic-Regular.ttf', span(0x600, 0x6FF) + JOINERS)
cut('NotoSansDevanagari-Regular.ttf', 'NotoSansDevanagari-Regular.ttf', span(0x900, 0x97F) + JOINERS)
cut('NotoSansThai-Regular.ttf', 'NotoSansThai-Regular.ttf', span(0xE00, 0xE7F) + JOINERS)
cut('NotoSansCJK-Regular.ttc', 'NotoSansCJKjp-Regular.otf', CJK, index=0, features=['halt', 'vert', 'vhal', 'hwid'])
cut('NotoSansCJK-Regular.ttc', 'NotoSansCJKsc-Regular.otf', CJK, index=2, features=['halt'])
cut('NotoColorEmoji.ttf', 'NotoColorEmoji.ttf', EMOJI)
cut('NotoSerif-Regular.ttf', 'NotoSerif-Regular.woff', LATIN, features=['smcp', 'onum'])
cut('Inter.var.ttf', 'Inter-Variable.ttf', LATIN, features=['tnum'])

# WOFF2 twins, kept apart so that the pinned collection has each face once. Only fontTools transforms hmtx, and only
# Google's encoder packs collections.
WEB = HERE.parent / 'WebFonts'
woff2.compress(HERE / 'NotoSerif-Regular.woff', WEB / 'NotoSerif-Regular.woff2', transform_tables={'glyf', 'loca', 'hmtx'})
woff2.compress(HERE / 'NotoSansThai-Regular.ttf', WEB / 'NotoSansThai-Regular.woff2', transform_tables=set())
pair = TTCollection()
pair.fonts = [TTFont(HERE / name, recalcTimestamp=False) for name in ('NotoSansThai-Regular.ttf', 'NotoSerif-Regular.woff')]
pair.fonts[1].flavor = None
pair.save(WEB / 'Pair.ttc')
subprocess.run(['woff2_compress', WEB / 'Pair.ttc'], check=True)
(WEB / 'Pair.ttc').unlink()
