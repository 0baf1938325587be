"""What people type, for the tests of Python, the command line, links and the picker alike."""

SPECIES = {
    "Fe": ["Fe", "fe", "FE", " iron ", "26", "Z=26", "Fe(0)", "Fe I", "Ｆｅ", "\ufeffFe\u00a0"],
    "Fe2+": [
        *["Fe2+", "Fe+2", "Fe 2+", "Fe++", "Fe²⁺", "Fe^2+", "Fe^{2+}", "Fe(II)", "iron(II)"],
        *["Fe III", "Fe (ii)", "fe iii", "Fe⁺²", "Fe(2+)", "Fe(+II)", "26 2+", "$Fe^{2+}$"],
    ],
    "Cl-": ["Cl-", "Cl−", "Cl–", "Cl⁻", "Cl1-", "Cl-1"],
    "O2-": ["O2-", "O--", "O²⁻", "O-2"],
    "Al": ["aluminum", "aluminium"],
    "Cs": ["cesium", "caesium"],
    "S": ["sulphur", "sulfur"],
    "V+": ["V II"],
    "I": ["I", "I I"],
    "Al12+": ["Al XIII"],
}

BAD_SPECIES = {
    "Xx": "not an element",
    "irn": "Did you mean iron",
    "0": "1 to 118",
    "119": "1 to 118",
    "H+": "no electrons",
    "He3+": "no electrons",
    "": "empty",
    "O4-": "limit is -3",
    "Fe2": "sign",
    "FeIII": "Fe III or Fe(III)",
    "x" * 201: "limit is 200",
}

CONFIGURATIONS = {
    ("Fe", "[Ar] 3d6 4s2"): [
        *["[Ar] 3d6 4s2", "[Ar]4s2 3d6", "[ar] 4S2 3D6", "[Ar] 3d⁶ 4s²", "[Ar] 3d^6 4s^2"],
        *["[Ar] 3d^{6} 4s^{2}", "[Ar].3d6.4s2", "[Ar] 3d6, 4s2", "[Ar] 3d(6) 4s(2)"],
        *["1s22s22p63s23p64s23d6", "[Ar]3d⁶4s²", "[Ar]3d^64s^2", "(Ar) 3d6;4s2", "[Ar]3d6,4s2"],
    ],
    ("O", "[He] 2s2 2p3 3p1"): [
        "(1s)2(2s)2(2p)3(3p)",
        "(1s)²(2s)²(2p)³(3p)",
        "(1s)^2(2s)^2(2p)^3(3p)",
    ],
    ("Cu", "[Ar] 3d10 4s1"): ["[Ar]3d104s", "[Ar] 3d10 4s1 4p0"],
    ("Pb", "[Xe] 4f14 5d10 6s2 6p2"): ["[Hg] 6p2"],
    ("Sn", "[Kr] 4d10 5s2 5p2"): ["[Cd].5p2"],
    ("Sc", "[Ar] 3d1 4s2"): ["[Ar]3d14s2", "[Ar]3d4s2"],
    ("Na", "[Ne] 10s1"): ["[Ne]10s", "1s22s22p610s1"],
    ("Ar", "[Ne] 3s2 3p6"): ["[Ar]"],
}

BAD_CONFIGURATIONS = {
    "2p7": "2p7",
    "2d1": "2d",
    "1s2 1s1": "1s appears twice",
    "[Fe] 4p1": "[Fe]",
    "3d6.5": "3d6.5",
    "hello": "hello",
    "[Ar] 3p1": "3p",
    "11s1": "limit of 10",
    "5g1": "limited to f",
    "1s0": "no electrons",
}

TERMS = ["3P", "3p", "³P", "^3P", "3P2", "³P₂", "^{3}P_{2}", " 3 P ", "3P(1)"]

STATES = {
    "Cr [Ar] 3d4 4s2 5D": "Cr [Ar] 3d4 4s2 5D",
    "Cr[Ar]3d⁴4s² ⁵D₄": "Cr [Ar] 3d4 4s2 5D",
    "H 3d": "H 3d1 2D",
    "H 2s": "H 2s1 2S",
    "H 2S": "H 1s1 2S",
    "C 1D": "C [He] 2s2 2p2 1D",
    "c 1d": "C [He] 2s2 2p2 1D",
    "Fe III [Ar] 3d6": "Fe2+ [Ar] 3d6 5D",
    "Fe 2+ 3H": "Fe2+ [Ar] 3d6 3H",
    "FE [AR] 3D6 4S2": "Fe [Ar] 3d6 4s2 5D",
    "O 1s2 2s2 2p3 3p 3P(2)": "O [He] 2s2 2p3 3p1 3P(2)",
    "Fe average": "Fe [Ar] 3d6 4s2 average",
}
