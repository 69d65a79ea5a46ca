# Results of the same product by further methods, so that one record can serve several markets. The
# methods are those of chamber-method.yaml. Each ruleset adds the column `concentration` in its own unit.

include: [chamber-method.yaml]

tables:
  other_tests:
    title: Chamber results of the same product by other methods
    names: [其他试验]
    key: [method]
    optional: true
    trusted: Nothing in a record can show that a further test was left out.
    columns:
      method:
        title: Method of the chamber test
        names: [试验方法]
        dated: true
        affixes:
          [DIN, BS, NF, EN, ÖNORM, OENORM, SS, SN, UNI, UNE, PN, NEN, NBN, SFS, DS, NS, ČSN, CSN, STN, SIST, LST, LVS,
           EVS, TS, I.S., chamber, chamber method, chamber test, test chamber method, 1 m³ chamber,
           1 m³ chamber method, 1m³ chamber, 1m³ chamber method, climate chamber method, Prüfkammer-Methode,
           Prüfkammermethode, Kammermethode, méthode à la chambre, камерный метод, 1m³气候箱法, 1 m³气候箱法,
           1 m³ 气候箱法, 1m³ 气候箱法, 气候箱法, "4.60", 中4.60, 第4.60条]
        titles:
          astm-e1333: ASTM E1333 (large chamber)
          astm-d6007: ASTM D6007 (small chamber)
          en-717-1: EN 717-1
          reach-appendix-14: REACH Appendix 14
          gbt-17657: GB/T 17657 (1 m³ chamber)
          gbt-29899: GB/T 29899
          iso-12460-1: ISO 12460-1
          iso-16000: ISO 16000
          en-16516: EN 16516
          other: another method
        one_of:
          astm-e1333:
            [E1333, ASTM E1333 large chamber, ASTM E1333 (large chamber), ASTM E1333-14 large chamber,
             ASTM E1333-14 (large chamber), ASTM E1333-22 large chamber, ASTM E1333-22 (large chamber)]
          astm-d6007:
            [D6007, ASTM D6007 small chamber, ASTM D6007 (small chamber), ASTM D6007-14 small chamber,
             ASTM D6007-14 (small chamber), ASTM D6007-22 small chamber, ASTM D6007-22 (small chamber)]
          en-717-1: [EN 717 part 1, EN 717 Teil 1]
          reach-appendix-14:
            [Appendix 14, REACH Annex XVII Appendix 14, Anlage 14, appendice 14, (EU) 2023/1464,
             Regulation (EU) 2023/1464]
          gbt-17657: [GB 18580, GB/T 39600]
          gbt-29899: []
          iso-12460-1: []
          iso-16000:
            [ISO 16000-9, ISO 16000 series, ISO 16000-3/6/9, ISO 16000-3/6/9/11, ISO 16000-6/9, ISO 16000-3/9,
             ISO 16000-9/11, ISO 16000-6/9/11, "ISO 16000 parts 3, 6, 9 and 11",
             ISO 16000-10, ISO 16000 part 10, ISO 16000-3/6/10, ISO 16000-3/6/10/11, ISO 16000-6/10, ISO 16000-3/10,
             ISO 16000-10/11, ISO 16000-6/10/11, "ISO 16000 parts 3, 6, 10 and 11", ISO 16000-9/10, ISO 16000-9/10/11,
             ISO 16000-3/9/10, ISO 16000-3/9/11, ISO 16000-3/10/11, ISO 16000-6/9/10, ISO 16000-3/9/10/11,
             ISO 16000-6/9/10/11, ISO 16000-9 and -10, ISO 16000-3/6/9/10, ISO 16000-3/6/9/10/11,
             "ISO 16000-10:2006 (emission cell)", ISO 16000-10 emission cell, ISO 16000-10 (emission cell),
             ISO 16000-10 emission test cell, ISO 16000-10 (emission test cell), ISO 16000-10 FLEC, ISO 16000-10 (FLEC)]
          en-16516: [CEN/TS 16516]
          other:
            [EN 120, EN 717-2, EN 717-3, ISO 12460-2, ISO 12460-3, ISO 12460-4, ISO 12460-5, ASTM D5116, ASTM D5582,
             JIS A 1460, JIS A 1901, GOST 30255, ГОСТ 30255]

formulas:
  other_result_by(name): any(stated(other_tests.concentration) where method == name)
  main_result_by(name): stated(chamber.concentration) and chamber.method == name
