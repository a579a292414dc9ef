//! The Examples menu.

use crate::algorithms;
use crate::i18n::tr;
use crate::note::Example;

/// A column of the Examples menu.
pub struct ExampleGroup {
    /// Its title.
    pub heading: String,
    /// In the order of the menu.
    pub examples: Vec<Example>,
}

/// The Examples menu, in the current language.
pub fn examples() -> Vec<ExampleGroup> {
    vec![
        first_examples(),
        from_the_books(),
        other_codes(),
        adaptive_and_decoding(),
        beyond_huffman(),
        real_files(),
    ]
}

fn first_examples() -> ExampleGroup {
    let examples = vec![
        Example {
            title: tr!(example_abracadabra),
            point: tr!(example_abracadabra_point),
            link: "text=ABRACADABRA".into(),
        },
        Example {
            title: tr!(example_sentence),
            point: tr!(example_sentence_point),
            link: form_urlencoded::Serializer::new(String::new()).append_pair("text", &tr!(example_sentence_text)).finish(),
        },
        Example { title: tr!(example_dna),
            point: tr!(example_dna_point),
            link: "text=AAAAGAAACAAAGAAATAAGAAACAAGATTAA".into(),
        },
        Example {
            title: tr!(example_english),
            point: tr!(example_english_point),
            link: "weights=a:82,b:14,c:22,d:46,e:126,f:19,g:23,h:68,i:70,j:1,k:11,l:44,m:20,n:65,o:76,p:14,q:2,r:50,s:60,t:99,u:32,v:8,w:25,x:1,y:21,z:1".into(),
        },
        Example {
            title: tr!(example_fibonacci),
            point: tr!(example_fibonacci_point),
            link: "weights=1+1+2+3+5+8+13+21".into(),
        },
        Example {
            title: tr!(example_emoji),
            point: tr!(example_emoji_point),
            link: "text=👨‍👩‍👧🍕🍕🎉🍕👨‍👩‍👧🍕😀🍕🎉".into(),
        },
        Example {
            title: tr!(example_skewed),
            point: tr!(example_skewed_point),
            link: "weights=a:500,b:70,c:30,d:20&book=sayood".into(),
        },
    ];
    ExampleGroup {
        heading: tr!(examples_start),
        examples,
    }
}

fn from_the_books() -> ExampleGroup {
    let examples = vec![
        Example {
            title: tr!(example_clrs),
            point: tr!(example_clrs_point),
            link: "weights=a:45,b:13,c:12,d:16,e:9,f:5".into(),
        },
        Example {
            title: tr!(example_shaffer),
            point: tr!(example_shaffer_point),
            link: "weights=C:32,D:42,E:120,K:7,L:42,M:24,U:37,Z:2".into(),
        },
        Example {
            title: tr!(example_bird_wadler),
            point: tr!(example_bird_wadler_point),
            link: "weights=G:8,R:9,A:11,T:13,E:17&book=bird-wadler".into(),
        },
        Example {
            title: tr!(example_sayood),
            point: tr!(example_sayood_point),
            link: "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=sayood".into(),
        },
        Example {
            title: tr!(example_variance),
            point: tr!(example_variance_point),
            link: "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=cover-thomas".into(),
        },
        Example {
            title: tr!(example_cover_thomas),
            point: tr!(example_cover_thomas_point),
            link: "weights=.25+.25+.2+.15+.15&book=cover-thomas".into(),
        },
        Example {
            title: tr!(example_sicp),
            point: tr!(example_sicp_point),
            link: "weights=A:2,NA:16,BOOM:1,SHA:3,GET:2,YIP:9,JOB:2,WAH:1&symbols=words".into(),
        },
        Example {
            title: tr!(example_exact_tie),
            point: tr!(example_exact_tie_point),
            link: "weights=a:.1,b:.7,c:.8,d:.8".into(),
        },
    ];
    ExampleGroup {
        heading: tr!(examples_books),
        examples,
    }
}

fn other_codes() -> ExampleGroup {
    let examples = vec![
        Example {
            title: tr!(example_radix_4),
            point: tr!(example_radix_4_point),
            link:
                "weights=a:.2,b:.2,c:.15,d:.15,e:.15,f:.1,g:.025,h:.025&radix=4&book=cover-thomas"
                    .into(),
        },
        Example {
            title: tr!(example_radix_3),
            point: tr!(example_radix_3_point),
            link: "weights=.25+.25+.2+.1+.1+.1&radix=3&book=cover-thomas".into(),
        },
        Example {
            title: tr!(example_fano),
            point: tr!(example_fano_point),
            link: "algo=fano&weights=A:15,B:7,C:6,D:6,E:5&view=compare&compare=trees".into(),
        },
        Example {
            title: tr!(example_shannon),
            point: tr!(example_shannon_point),
            link: "algo=shannon&weights=A:15,B:7,C:6,D:6,E:5".into(),
        },
        Example {
            title: tr!(example_limited),
            point: tr!(example_limited_point),
            link: "algo=limited&weights=1+1+2+3+5+8+13+21&maxlen=4".into(),
        },
        Example {
            title: tr!(example_deflate),
            point: tr!(example_deflate_point),
            link: "algo=custom&lengths=A:3,B:3,C:3,D:3,E:3,F:2,G:4,H:4".into(),
        },
        Example {
            title: tr!(example_complete),
            point: tr!(example_complete_point),
            link: "algo=custom&code=a:0,b:100,c:?,d:?,e:?&text=abcccdde".into(),
        },
        Example {
            title: tr!(example_triples),
            point: tr!(example_triples_point),
            link: "weights=A:.9,B:.1&symbols=triples".into(),
        },
    ];

    ExampleGroup {
        heading: tr!(examples_other),
        examples,
    }
}

fn adaptive_and_decoding() -> ExampleGroup {
    let examples = vec![
        Example {
            title: tr!(example_fgk),
            point: tr!(example_fgk_point),
            link: "algo=fgk&text=aardvark".into(),
        },
        Example {
            title: tr!(example_lockstep),
            point: tr!(example_lockstep_point),
            link: "algo=fgk&text=bcbaabw&view=compare".into(),
        },
        Example {
            title: tr!(example_vitter),
            point: tr!(example_vitter_point),
            link: "algo=vitter&text=mississippi".into(),
        },
        Example {
            title: tr!(example_flipped_bit),
            point: tr!(example_flipped_bit_point),
            link: "text=ABRACADABRA&view=decode&bits=01001110100010101101110".into(),
        },
        Example {
            title: tr!(example_ambiguous),
            point: tr!(example_ambiguous_point),
            link: "algo=custom&code=0,01,10".into(),
        },
        Example {
            title: tr!(example_decodable),
            point: tr!(example_decodable_point),
            link: "algo=custom&code=0,01,11".into(),
        },
    ];
    ExampleGroup {
        heading: tr!(examples_adaptive),
        examples,
    }
}

fn beyond_huffman() -> ExampleGroup {
    ExampleGroup {
        heading: tr!(examples_beyond),
        examples: algorithms::entries()
            .flat_map(|entry| (algorithms::menus(entry.algorithm).examples)())
            .collect(),
    }
}

fn real_files() -> ExampleGroup {
    let examples = vec![
        Example {
            title: tr!(example_padding),
            point: tr!(example_padding_point),
            link: "text=ABRACADABRA+ABBA&view=decode&pack=msb".into(),
        },
        Example {
            title: tr!(example_gzip),
            point: tr!(example_gzip_point),
            link: "algo=custom&sample=gzip".into(),
        },Example { title: tr!(example_zip), point: tr!(example_zip_point), link: "algo=lz77&form=lzss&least=3&window=63&text=to+be+or+not+to+be,+to+see+or+not+to+see".into() },
        Example {
            title: tr!(example_jpeg),
            point: tr!(example_jpeg_point),
            link: "algo=custom&sample=jpeg&table=1".into(),
        },
    ];
    ExampleGroup {
        heading: tr!(examples_files),
        examples,
    }
}
