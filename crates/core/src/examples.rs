//! The Examples menu.

pub struct Example {
    pub title: &'static str,
    /// What it teaches, in one line.
    pub point: &'static str,
    pub link: &'static str,
}

const fn example(title: &'static str, point: &'static str, link: &'static str) -> Example {
    Example { title, point, link }
}

/// In groups, each under its heading.
pub const EXAMPLES: &[(&str, &[Example])] = &[
    (
        "Start here",
        &[
            example(
                "ABRACADABRA",
                "Frequent letters get short codewords.",
                "text=ABRACADABRA",
            ),
            example(
                "DNA",
                "Four letters need not cost two bits each.",
                "text=AAAAGAAACAAAGAAATAAGAAACAAGATTAA",
            ),
            example(
                "English letters",
                "Per thousand letters of Alice in Wonderland.",
                "weights=a:82,b:14,c:22,d:46,e:126,f:19,g:23,h:68,i:70,j:1,k:11,l:44,m:20,n:65,o:76,p:14,q:2,r:50,s:60,t:99,u:32,v:8,w:25,x:1,y:21,z:1",
            ),
            example(
                "A Fibonacci vine",
                "The deepest tree that eight symbols can make.",
                "weights=1+1+2+3+5+8+13+21",
            ),
            example(
                "Emoji",
                "A family is one symbol, however many code points it has.",
                "text=👨‍👩‍👧🍕🍕🎉🍕👨‍👩‍👧🍕😀🍕🎉",
            ),
            example(
                "A skewed source",
                "One common symbol saves over a third.",
                "weights=a:500,b:70,c:30,d:20&book=sayood",
            ),
        ],
    ),
    (
        "From the books",
        &[
            example(
                "CLRS",
                "Six letters, and no tie to settle.",
                "weights=a:45,b:13,c:12,d:16,e:9,f:5",
            ),
            example(
                "Shaffer",
                "Eight letters, with a tie between D and L.",
                "weights=C:32,D:42,E:120,K:7,L:42,M:24,U:37,Z:2",
            ),
            example(
                "Bird and Wadler",
                "Here 0 is on the right.",
                "weights=G:8,R:9,A:11,T:13,E:17&book=bird-wadler",
            ),
            example(
                "Sayood",
                "New trees first: lengths from 1 to 4.",
                "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=sayood",
            ),
            example(
                "Minimum variance",
                "The same weights and cost, with more even lengths.",
                "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=cover-thomas",
            ),
            example(
                "Cover and Thomas",
                "Probabilities in place of counts.",
                "weights=.25+.25+.2+.15+.15&book=cover-thomas",
            ),
            example(
                "SICP's song",
                "Symbols can be words.",
                "weights=A:2,NA:16,BOOM:1,SHA:3,GET:2,YIP:9,JOB:2,WAH:1&symbols=words",
            ),
            example(
                "An exact tie",
                "0.1 + 0.7 is 0.8, which floating point denies.",
                "weights=a:.1,b:.7,c:.8,d:.8",
            ),
        ],
    ),
    (
        "Other codes",
        &[
            example(
                "Radix 4",
                "Two dummies make every join full.",
                "weights=a:.2,b:.2,c:.15,d:.15,e:.15,f:.1,g:.025,h:.025&radix=4&book=cover-thomas",
            ),
            example(
                "Radix 3",
                "One dummy, and a cost in ternary digits.",
                "weights=.25+.25+.2+.1+.1+.1&radix=3&book=cover-thomas",
            ),
            example(
                "Shannon–Fano falls short",
                "Cutting from the top costs 89; Huffman costs 87.",
                "algo=fano&weights=A:15,B:7,C:6,D:6,E:5&view=compare",
            ),
            example(
                "Shannon's own code",
                "Rounding each length up leaves branches unused.",
                "algo=shannon&weights=A:15,B:7,C:6,D:6,E:5",
            ),
            example(
                "At most four bits",
                "The limit costs only 3 more.",
                "algo=limited&weights=1+1+2+3+5+8+13+21&maxlen=4",
            ),
            example(
                "DEFLATE's lengths",
                "Lengths alone fix a canonical code.",
                "algo=custom&lengths=A:3,B:3,C:3,D:3,E:3,F:2,G:4,H:4",
            ),
            example(
                "Triples",
                "Blocks get below one bit a symbol.",
                "weights=A:.9,B:.1&symbols=triples",
            ),
        ],
    ),
    (
        "Adaptive and decoding",
        &[
            example(
                "FGK on aardvark",
                "The tree learns as the message goes by.",
                "algo=fgk&text=aardvark",
            ),
            example(
                "FGK against Vitter",
                "The same message, and different bits.",
                "algo=fgk&text=bcbaabw&view=compare",
            ),
            example(
                "Vitter on mississippi",
                "Sliding keeps the tree shallow.",
                "algo=vitter&text=mississippi",
            ),
            example(
                "A flipped bit",
                "An error spreads, and then heals.",
                "text=ABRACADABRA&view=decode&bits=01001110100010101101110",
            ),
            example(
                "An ambiguous code",
                "A Kraft sum of 1 is not enough.",
                "algo=custom&code=0,01,10",
            ),
            example(
                "Decodable, with patience",
                "Not prefix-free, yet never ambiguous.",
                "algo=custom&code=0,01,11",
            ),
        ],
    ),
];
