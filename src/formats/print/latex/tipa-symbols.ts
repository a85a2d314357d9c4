// The commands for symbols and diacritics in tipa (Fukui 2004) and in LaTeX itself.

/** Reads "symbol name" pairs. */
function table(pairs: string, command: (name: string) => string): [string, string][] {
  return [...pairs.matchAll(/(\S+) (\S+)/g)].map(([, symbol, name]) => [symbol, command(name)]);
}

const NAMED = `
  ɐ turna  ɑ scripta  ɒ turnscripta  ᴀ sca  ɓ htb  ʙ scb  ƀ crb  β beta  ɔ openo  ɕ ctc  ƈ htc  ʗ stretchc
  ɖ rtaild  ɗ htd  ᶑ htrtaild  đ crd  ȡ ctd  ʣ dzlig  ʥ dctzlig  ʤ dyoghlig  ə schwa  ǝ schwa  ɚ rhookschwa
  ɘ reve  ᴇ sce  ɛ epsilon  ɜ revepsilon  ɝ rhookrevepsilon  ɞ closerevepsilon  ʚ closeepsilon  ɡ scriptg
  ɠ htg  ɢ scg  ʛ htscg  ǥ crg  ɣ gamma  ɤ ramshorns  ħ crh  ɥ turnh  ɦ hth  ɧ htheng  ʜ sch  ƕ hvlig  ɨ bari
  ɩ iota  ɪ sci  ɿ lhtlongi  ʅ vibyi  ʝ ctj  ɟ bardotlessj  ʄ htbardotlessj  ƙ htk  ʞ turnk  ɫ ltilde  ɬ beltl
  ɭ rtaill  ɮ lyoghlig  ʟ scl  ƚ barl  λ lambda  ƛ crlambda  ɱ ltailm  ɯ turnm  ɰ turnmrleg  ɲ ltailn  ɳ rtailn
  ɴ scn  ȵ ctn  ɵ baro  ɶ scoelig  ɷ closeomega  ʘ bullseye  ɸ phi  ƥ htp  ʠ htq  ɹ turnr  ɺ turnlonglegr
  ɻ turnrrtail  ɼ longlegr  ɽ rtailr  ɾ fishhookr  ʀ scr  ʁ invscr  ʂ rtails  ʃ esh  ʆ ctesh  ʈ rtailt  ƭ htt
  ʇ turnt  ȶ ctt  ʦ tslig  ʨ tctclig  ʧ teshlig  θ theta  ʉ baru  ʊ upsilon  ᴜ scu  ʋ scriptv  ʌ turnv  ʍ turnw
  χ chi  ʎ turny  ʏ scy  ʐ rtailz  ʑ ctz  ʒ yogh  ʓ ctyogh  ʔ glotstop  ʕ revglotstop  ʖ invglotstop
  ʡ barglotstop  ʢ barrevglotstop  ˀ raiseglotstop  ǀ pipe  ǁ doublepipe  ǂ doublebarpipe  ‖ doublevertline
  ˈ primstress  ˌ secstress  ː lengthmark  ˑ halflength  ˞ rhoticity  ꜜ downstep  ꜛ upstep  ↗ globrise
  ↘ globfall  ʼ quoteright  ʻ quoteleft  ‘ quoteleft  ’ quoteright  “ quotedblleft
  ” quotedblright  – endash  — emdash  … ellipsis  · periodcentered  • bullet  ° degree  † dagger  § section
  ¡ exclamdown  ¿ questiondown`;

const LETTERS = `æ ae  Æ AE  œ oe  Œ OE  ø o  Ø O  ð dh  Ð DH  þ th  Þ TH  ŋ ng  Ŋ NG  ß ss  ł l  Ł L  ı i  ȷ j`;

const MATHS = `
  α alpha  γ gamma  δ delta  ε varepsilon  ζ zeta  η eta  ι iota  κ kappa  μ mu  µ mu  ν nu  ξ xi  π pi  ρ rho
  σ sigma  ς varsigma  τ tau  υ upsilon  φ varphi  ϕ phi  ψ psi  ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda
  Ξ Xi  Π Pi  Σ Sigma  Φ Phi  Ψ Psi  Ω Omega  ∅ varnothing  √ surd  □ square  ■ blacksquare  ⊥ bot  ⊤ top  ± pm  × times
  ⟨ langle  ⟩ rangle  → rightarrow  ← leftarrow  ↔ leftrightarrow  ⇒ Rightarrow  ↑ uparrow  ↓ downarrow  ≫ gg
  ≤ leq  ≥ geq  ≠ neq  ¬ neg  ∧ wedge  ∨ vee  ∞ infty  ⋊ rtimes  ⋉ ltimes  ✓ checkmark`;

const TONES = `˥ 55  ˦ 44  ˧ 33  ˨ 22  ˩ 11`;

export const SYMBOLS = new Map([
  ...table(NAMED, (name) => `\\text${name}{}`),
  ...table(LETTERS, (name) => `\\${name}{}`),
  ...table(MATHS, (name) => `\\ensuremath{\\${name}}`),
  ...table(TONES, (pitch) => `\\tone{${pitch}}`),
  ['−', '\\ensuremath{-}'],
  ['′', "\\ensuremath{'}"],
  ['‿', '\\textbottomtiebar{\\ \\ }'],
  ['ǃ', '!'],
  ['\u00A0', '~'],
]);

/** Accents that LaTeX sets on a plain letter, in the order of their places in a font. */
export const ACCENTS = table(
  '\u0300 `  \u0301 \'  \u0302 ^  \u0303 ~  \u0308 "  \u030B H  \u030A r  \u030C v  \u0306 u  \u0304 =  \u0307 .',
  (name) => `\\${name}`,
);

/** Diacritics whose commands take any argument. */
export const DIACRITICS = new Map([
  ...table(
    `\u030D vbaraccent  \u030E doublevbaraccent  \u030F doublegrave  \u0311 roundcap  \u0316 subgrave
     \u0317 subacute  \u0318 advancing  \u0319 retracting  \u031C sublhalfring  \u031D raising  \u031E lowering
     \u031F subplus  \u0320 subbar  \u0323 subdot  \u0324 subumlaut  \u0325 subring  \u0328 polhook
     \u0329 syllabic  \u032A subbridge  \u032B subw  \u032C subwedge  \u032D subcircum  \u032F subarch
     \u0330 subtilde  \u0331 subbar  \u0334 superimposetilde  \u0339 subrhalfring  \u033A invsubbridge
     \u033B subsquare  \u033C seagull  \u033D overcross`,
    (name) => `\\text${name}`,
  ),
  ['\u0327', '\\c'],
]);

export const TIES = new Map([
  ['\u0361', '\\texttoptiebar'],
  ['\u035C', '\\textbottomtiebar'],
]);
