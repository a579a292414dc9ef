//! The choices that a link spells with a keyword.

/// An option with a fixed set of values, the default first.
pub trait Keyword: Copy + PartialEq + 'static {
    /// Each value with its keyword and its name on the page.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn index(self) -> usize;

    fn key(self) -> &'static str {
        Self::ALL[self.index()].1
    }

    fn label(self) -> &'static str {
        Self::ALL[self.index()].2
    }
}

macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident { $first:ident $key:literal $label:literal $(, $more:ident $keys:literal $labels:literal)* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name {
            #[default]
            $first,
            $($more),*
        }

        impl Keyword for $name {
            const ALL: &'static [(Self, &'static str, &'static str)] =
                &[(Self::$first, $key, $label) $(, (Self::$more, $keys, $labels))*];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl super::value::Value for $name {
            fn read(text: &str) -> Result<Self, String> {
                super::value::position(text, &[$key $(, $keys)*]).map(|index| Self::ALL[index].0)
            }

            fn write(&self) -> Option<String> {
                Some(self.key().into())
            }
        }
    };
}

keywords!(Algorithm {
    Huffman "huffman" "Huffman",
    Fano "fano" "Shannon–Fano",
    Shannon "shannon" "Shannon (1948)",
    Fixed "fixed" "Fixed-length",
    Limited "limited" "Length-limited",
    Fgk "fgk" "FGK",
    Vitter "vitter" "Vitter",
    Custom "custom" "Your own code",
});

impl Algorithm {
    pub fn is_adaptive(self) -> bool {
        matches!(self, Self::Fgk | Self::Vitter)
    }

    pub fn has_radix(self) -> bool {
        matches!(self, Self::Huffman | Self::Fixed | Self::Custom)
    }
}

keywords!(
    /// What counts as one symbol of a message.
    Unit { Chars "chars" "Characters", Bytes "bytes" "Bytes", Words "words" "Words", Pairs "pairs" "Pairs", Triples "triples" "Triples" }
);

impl Unit {
    pub fn is_single(self) -> bool {
        self.block() == 1
    }

    /// How many original symbols make one block.
    pub(crate) fn block(self) -> usize {
        match self {
            Self::Pairs => 2,
            Self::Triples => 3,
            _ => 1,
        }
    }
}

keywords!(Book {
    Clrs "clrs" "CLRS",
    BirdWadler "bird-wadler" "Bird & Wadler",
    Sayood "sayood" "Sayood",
    CoverThomas "cover-thomas" "Cover & Thomas",
});
keywords!(Ties { First "first" "the one listed first", Last "last" "the one listed last" });
keywords!(Merged { After "after" "after them", Before "before" "before them" });
keywords!(Left { Lighter "lighter" "lighter", Heavier "heavier" "heavier" });
keywords!(Zero { Left "left" "left", Right "right" "right" });
keywords!(Order { Input "input" "by first appearance", Alphabetical "alphabetical" "alphabetically" });

keywords!(View {
    Build "build" "Build",
    Encode "encode" "Encode",
    Decode "decode" "Decode",
    Compare "compare" "Compare",
    Why "why" "Why it works",
    Practice "practice" "Practice",
    Worksheet "worksheet" "Worksheet",
});

keywords!(Format {
    Preorder "preorder" "Pre-order string",
    Json "json" "JSON",
    Csv "csv" "Codewords: CSV",
    Markdown "markdown" "Codewords: Markdown",
    Latex "latex" "Codewords: LaTeX",
    StepsCsv "steps-csv" "Steps: CSV",
    StepsMarkdown "steps-markdown" "Steps: Markdown",
    StepsLatex "steps-latex" "Steps: LaTeX",
    Svg "svg" "Tree: SVG",
    Png "png" "Tree: PNG",
    Tikz "tikz" "Tree: TikZ (forest)",
    Dot "dot" "Tree: Graphviz DOT",
    Haskell "haskell" "Tree: Haskell",
    Bits "bits" "Encoded digits",
    Handout "handout" "Storyboard: handout",
    Slides "slides" "Storyboard: slides",
    Worksheet "worksheet" "Worksheet: LaTeX",
});

keywords!(Experiment {
    Count "count" "1 Two counts",
    Full "full" "2 Full tree",
    Exchange "exchange" "3 Exchange",
    Induction "induction" "4 Induction",
    Bound "bound" "5 The bound",
    Work "work" "6 The work",
});
keywords!(Queue { Scan "scan" "Array scan", Heap "heap" "Binary heap", Queues "queues" "Two queues" });

keywords!(Task {
    Tree "tree" "Build the Huffman tree",
    Cuts "cuts" "Choose the Shannon–Fano cuts",
    Encode "encode" "Encode a message",
    Decode "decode" "Decode bits",
    Cost "cost" "Cost and average length",
    Preorder "preorder" "Write the pre-order string",
    Literal "literal" "Give a letter's fixed code",
    Fgk "fgk" "FGK: bits and swaps",
    Vitter "vitter" "Vitter: bits and slides",
    Check "check" "Check my answer",
});
keywords!(Size { Medium "medium" "Medium", Small "small" "Small", Large "large" "Large" });
keywords!(Tied { Any "any" "As they come", Never "none" "None", Always "some" "On purpose" });
keywords!(Kind {
    Huffman "huffman" "Huffman tree",
    Fano "fano" "Shannon–Fano",
    Encode "encode" "Encode",
    Decode "decode" "Decode",
    Fgk "fgk" "FGK",
    Vitter "vitter" "Vitter",
});
keywords!(
    /// What an embedded page shows besides the stage, the caption and the player.
    Part { Input "input" "Input", Table "table" "Table", Procedure "procedure" "Procedure" }
);

/// The four choices that Huffman's algorithm leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    pub ties: Ties,
    pub merged: Merged,
    pub left: Left,
    pub zero: Zero,
}

impl Book {
    pub fn rules(self) -> Rules {
        let (ties, merged, left, zero) = match self {
            Self::Clrs => (Ties::First, Merged::After, Left::Lighter, Zero::Left),
            Self::BirdWadler => (Ties::First, Merged::Before, Left::Lighter, Zero::Right),
            Self::Sayood => (Ties::Last, Merged::Before, Left::Heavier, Zero::Left),
            Self::CoverThomas => (Ties::Last, Merged::After, Left::Heavier, Zero::Left),
        };
        Rules {
            ties,
            merged,
            left,
            zero,
        }
    }
}
