/** The characters that are pasted or typed by mistake for ASCII, by the names that rustc gives them. */

export interface Lookalike {
  readonly name: string;
  readonly ascii: string;
  readonly asciiName: string;
}

/** Each text of ASCII, its name, and the code point and name of each character that resembles it. */
// biome-ignore format: a table
const LOOKALIKES: readonly (readonly [ascii: string, name: string, others: string])[] = [
  [" ", "Space", `a0 No-Break Space; 1680 Ogham Space mark; 2000 En Quad; 2001 Em Quad; 2002 En Space; 2003 Em Space;
    2004 Three-Per-Em Space; 2005 Four-Per-Em Space; 2006 Six-Per-Em Space; 2007 Figure Space;
    2008 Punctuation Space; 2009 Thin Space; 200a Hair Space; 202f Narrow No-Break Space;
    205f Medium Mathematical Space; 3000 Ideographic Space;`],
  ["!", "Exclamation Mark", `fe15 Presentation Form For Vertical Exclamation Mark; ff01 Fullwidth Exclamation Mark;`],
  ['"', "Quotation Mark", `2dd Double Acute Accent; 2f5 Modifier Letter Middle Double Grave Accent;
    2f6 Modifier Letter Middle Double Acute Accent; 5f4 Hebrew Punctuation Gershayim; 1cd3 Vedic Sign Nihshvasa;
    201c Left Double Quotation Mark; 201d Right Double Quotation Mark; 201f Double High-Reversed-9 Quotation Mark;
    2033 Double Prime; 2036 Reversed Double Prime; 275d Heavy Double Turned Comma Quotation Mark Ornament;
    275e Heavy Double Comma Quotation Mark Ornament; 3003 Ditto Mark; ff02 Fullwidth Quotation Mark;`],
  ["&", "Ampersand", `ff06 Fullwidth Ampersand;`],
  ["'", "Single Quote", `60 Grave Accent; b4 Acute Accent; 2f4 Modifier Letter Middle Grave Accent; 384 Greek Tonos;
    55a Armenian Apostrophe; 55d Armenian Comma; 5f3 Hebrew Punctuation Geresh; 1fbd Greek Koronis; 1fbf Greek Psili;
    1fef Greek Varia; 1ffd Greek Oxia; 1ffe Greek Dasia; 2018 Left Single Quotation Mark;
    2019 Right Single Quotation Mark; 201b Single High-Reversed-9 Quotation Mark; 2032 Prime; 2035 Reversed Prime;
    ff07 Fullwidth Apostrophe; ff40 Fullwidth Grave Accent;`],
  ["(", "Left Parenthesis", `2768 Medium Left Parenthesis Ornament; fd3e Ornate Left Parenthesis;
    ff08 Fullwidth Left Parenthesis;`],
  [")", "Right Parenthesis", `2769 Medium Right Parenthesis Ornament; fd3f Ornate Right Parenthesis;
    ff09 Fullwidth Right Parenthesis;`],
  ["*", "Asterisk", `66d Arabic Five Pointed Star; 204e Low Asterisk; 2217 Asterisk Operator;
    ff0a Fullwidth Asterisk;`],
  ["+", "Plus Sign", `16ed Runic Cross Punctuation; 2795 Heavy Plus Sign; fb29 Hebrew Letter Alternative Plus Sign;
    ff0b Fullwidth Plus Sign;`],
  [",", "Comma", `b8 Cedilla; 60d Arabic Date Separator; 66b Arabic Decimal Separator;
    201a Single Low-9 Quotation Mark; ff0c Fullwidth Comma;`],
  ["-", "Minus/Hyphen", `2d7 Modifier Letter Minus Sign; 6d4 Arabic Full Stop; 2010 Hyphen; 2011 Non-Breaking Hyphen;
    2012 Figure Dash; 2013 En Dash; 2014 Em Dash; 2015 Horizontal Bar; 2043 Hyphen Bullet; 2212 Minus Sign;
    2500 Box Drawings Light Horizontal; 2501 Box Drawings Heavy Horizontal; 2796 Heavy Minus Sign;
    2f00 Kangxi Radical One; 31d0 CJK Stroke H; fe58 Small Em Dash; ff0d Fullwidth Hyphen-Minus;`],
  [".", "Period", `b7 Middle Dot; 387 Greek Ano Teleia; 660 Arabic-Indic Digit Zero;
    6f0 Extended Arabic-Indic Digit Zero; 701 Syriac Supralinear Full Stop; 702 Syriac Sublinear Full Stop;
    16eb Runic Single Punctuation; 2022 Bullet; 2024 One Dot Leader; 2027 Hyphenation Point; 2219 Bullet Operator;
    22c5 Dot Operator; 2e31 Word Separator Middle Dot; 3002 Ideographic Full Stop; 30fb Katakana Middle Dot;
    a60e Vai Full Stop; fe12 Presentation Form For Vertical Ideographic Full Stop; ff0e Fullwidth Full Stop;
    ff65 Halfwidth Katakana Middle Dot; 10101 Aegean Word Separator Dot; 10a50 Kharoshthi Punctuation Dot;`],
  ["/", "Slash", `1735 Philippine Single Punctuation; 2041 Caret Insertion Point; 2044 Fraction Slash;
    2215 Division Slash; 2571 Box Drawings Light Diagonal Upper Right To Lower Left;
    27cb Mathematical Rising Diagonal; 29f8 Big Solidus; 2f03 Kangxi Radical Slash; 31d3 CJK Stroke Sp;
    ff0f Fullwidth Solidus; 1d23a Greek Instrumental Notation Symbol-47;`],
  [":", "Colon", `2f8 Modifier Letter Raised Colon; 589 Armenian Full Stop; 5c3 Hebrew Punctuation Sof Pasuq;
    703 Syriac Supralinear Colon; 704 Syriac Sublinear Colon; 16ec Runic Multiple Punctuation;
    1803 Mongolian Full Stop; 1809 Mongolian Manchu Full Stop; 205a Two Dot Punctuation; 2236 Ratio;
    a789 Modifier Letter Colon; fe13 Presentation Form For Vertical Colon;
    fe30 Presentation Form For Vertical Two Dot Leader; ff1a Fullwidth Colon;`],
  [";", "Semicolon", `37e Greek Question Mark; fe14 Presentation Form For Vertical Semicolon;
    ff1b Fullwidth Semicolon;`],
  ["<", "Less-Than Sign", `2c2 Modifier Letter Left Arrowhead; 2039 Single Left-Pointing Angle Quotation Mark;
    2329 Left-Pointing Angle Bracket; 276c Medium Left-Pointing Angle Bracket Ornament;
    276e Heavy Left-Pointing Angle Quotation Mark Ornament; 27e8 Mathematical Left Angle Bracket;
    3008 Left Angle Bracket; 300a Left Double Angle Bracket; 31db CJK Stroke Pd; ff1c Fullwidth Less-Than Sign;
    1d236 Greek Instrumental Symbol-40;`],
  ["=", "Equals Sign", `1400 Canadian Syllabics Hyphen; 2e40 Double Hyphen; 30a0 Katakana-Hiragana Double Hyphen;
    a4ff Lisu Punctuation Full Stop; ff1d Fullwidth Equals Sign;`],
  ["==", "Double Equals Sign", `2a75 Two Consecutive Equals Signs;`],
  [">", "Greater-Than Sign", `2c3 Modifier Letter Right Arrowhead; 203a Single Right-Pointing Angle Quotation Mark;
    232a Right-Pointing Angle Bracket; 276d Medium Right-Pointing Angle Bracket Ornament;
    276f Heavy Right-Pointing Angle Quotation Mark Ornament; 27e9 Mathematical Right Angle Bracket;
    3009 Right Angle Bracket; 300b Right Double Angle Bracket; ff1e Fullwidth Greater-Than Sign;
    1d237 Greek Instrumental Symbol-42;`],
  ["?", "Question Mark", `fe16 Presentation Form For Vertical Question Mark; ff1f Fullwidth Question Mark;`],
  ["[", "Left Square Bracket", `2772 Light Left Tortoise Shell Bracket Ornament; 300c Left Corner Bracket;
    300e Left White Corner Bracket; 3010 Left Black Lenticular Bracket; 3014 Left Tortoise Shell Bracket;
    3016 Left White Lenticular Bracket; 3018 Left White Tortoise Shell Bracket; 301a Left White Square Bracket;
    ff3b Fullwidth Left Square Bracket;`],
  ["\\", "Backslash", `2216 Set Minus; 27cd Mathematical Falling Diagonal; 29f5 Reverse Solidus Operator;
    29f9 Big Reverse Solidus; 2f02 Kangxi Radical Dot; 3001 Ideographic Comma; 31d4 CJK Stroke D;
    fe68 Small Reverse Solidus; ff3c Fullwidth Reverse Solidus;`],
  ["]", "Right Square Bracket", `2773 Light Right Tortoise Shell Bracket Ornament; 300d Right Corner Bracket;
    300f Right White Corner Bracket; 3011 Right Black Lenticular Bracket; 3015 Right Tortoise Shell Bracket;
    3017 Right White Lenticular Bracket; 3019 Right White Tortoise Shell Bracket; 301b Right White Square Bracket;
    ff3d Fullwidth Right Square Bracket;`],
  ["_", "Underscore", `fe4d Dashed Low Line; fe4e Centreline Low Line; fe4f Wavy Low Line; ff3f Fullwidth Low Line;`],
  ["{", "Left Curly Brace", `2774 Medium Left Curly Bracket Ornament; ff5b Fullwidth Left Curly Bracket;
    1d114 Musical Symbol Brace;`],
  ["}", "Right Curly Brace", `2775 Medium Right Curly Bracket Ornament; ff5d Fullwidth Right Curly Bracket;`],
];

export function lookalikeOf(char: string): Lookalike | undefined {
  const entry = new RegExp(`(?:^|;\\s+)${char.codePointAt(0)?.toString(16)} ([^;]+)`);
  for (const [ascii, asciiName, others] of LOOKALIKES) {
    const name = entry.exec(others)?.[1];
    if (name !== undefined) return { name, ascii, asciiName };
  }
  return undefined;
}
