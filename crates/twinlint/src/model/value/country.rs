//! ISO 3166-1 country codes.

/// Each alpha-3 code with its alpha-2 code, in order.
const CODES: &str = "\
    ABWAW AFGAF AGOAO AIAAI ALAAX ALBAL ANDAD AREAE ARGAR ARMAM ASMAS ATAAQ ATFTF ATGAG AUSAU \
    AUTAT AZEAZ BDIBI BELBE BENBJ BESBQ BFABF BGDBD BGRBG BHRBH BHSBS BIHBA BLMBL BLRBY BLZBZ \
    BMUBM BOLBO BRABR BRBBB BRNBN BTNBT BVTBV BWABW CAFCF CANCA CCKCC CHECH CHLCL CHNCN CIVCI \
    CMRCM CODCD COGCG COKCK COLCO COMKM CPVCV CRICR CUBCU CUWCW CXRCX CYMKY CYPCY CZECZ DEUDE \
    DJIDJ DMADM DNKDK DOMDO DZADZ ECUEC EGYEG ERIER ESHEH ESPES ESTEE ETHET FINFI FJIFJ FLKFK \
    FRAFR FROFO FSMFM GABGA GBRGB GEOGE GGYGG GHAGH GIBGI GINGN GLPGP GMBGM GNBGW GNQGQ GRCGR \
    GRDGD GRLGL GTMGT GUFGF GUMGU GUYGY HKGHK HMDHM HNDHN HRVHR HTIHT HUNHU IDNID IMNIM INDIN \
    IOTIO IRLIE IRNIR IRQIQ ISLIS ISRIL ITAIT JAMJM JEYJE JORJO JPNJP KAZKZ KENKE KGZKG KHMKH \
    KIRKI KNAKN KORKR KWTKW LAOLA LBNLB LBRLR LBYLY LCALC LIELI LKALK LSOLS LTULT LUXLU LVALV \
    MACMO MAFMF MARMA MCOMC MDAMD MDGMG MDVMV MEXMX MHLMH MKDMK MLIML MLTMT MMRMM MNEME MNGMN \
    MNPMP MOZMZ MRTMR MSRMS MTQMQ MUSMU MWIMW MYSMY MYTYT NAMNA NCLNC NERNE NFKNF NGANG NICNI \
    NIUNU NLDNL NORNO NPLNP NRUNR NZLNZ OMNOM PAKPK PANPA PCNPN PERPE PHLPH PLWPW PNGPG POLPL \
    PRIPR PRKKP PRTPT PRYPY PSEPS PYFPF QATQA REURE ROURO RUSRU RWARW SAUSA SDNSD SENSN SGPSG \
    SGSGS SHNSH SJMSJ SLBSB SLESL SLVSV SMRSM SOMSO SPMPM SRBRS SSDSS STPST SURSR SVKSK SVNSI \
    SWESE SWZSZ SXMSX SYCSC SYRSY TCATC TCDTD TGOTG THATH TJKTJ TKLTK TKMTM TLSTL TONTO TTOTT \
    TUNTN TURTR TUVTV TWNTW TZATZ UGAUG UKRUA UMIUM URYUY USAUS UZBUZ VATVA VCTVC VENVE VGBVG \
    VIRVI VNMVN VUTVU WLFWF WSMWS YEMYE ZAFZA ZMBZM ZWEZW ";

fn codes() -> &'static [[u8; 6]] {
    CODES.as_bytes().as_chunks().0
}

pub fn is_alpha3(code: &str) -> bool {
    let &[a, b, c] = code.as_bytes() else { return false };
    let number = |a, b, c| u32::from_be_bytes([0, a, b, c]);
    codes()
        .binary_search_by_key(&number(a, b, c), |entry| number(entry[0], entry[1], entry[2]))
        .is_ok()
}

pub fn alpha3_of(alpha2: &str) -> Option<&'static str> {
    let entry = codes().iter().find(|entry| &entry[3..5] == alpha2.as_bytes())?;
    std::str::from_utf8(&entry[..3]).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn table_is_iso_3166() {
        // Kosovo's code is user-assigned, and not part of the standard.
        let official: Vec<_> =
            rust_iso3166::ALL.iter().filter(|country| country.alpha2 != "XK").collect();
        assert_eq!(codes().len(), official.len());
        for country in official {
            assert!(is_alpha3(country.alpha3), "{}", country.alpha3);
            assert_eq!(alpha3_of(country.alpha2), Some(country.alpha3));
        }
        assert!(!is_alpha3("HUR"));
    }
}
