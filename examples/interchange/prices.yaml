# What a Polish issuer of Mastercard cards earns and pays on each transaction. The rates and regions are those of
# May 2024, from Verestro's article "Interchange Fees and Service Fees - rates and rules". See README.md.
#
# For each name, the rule with most conditions wins, and then the earlier. So a region's rules come before the
# inter-regional ones, which name no country and take all the rest.

feeSchedules:
  - name: Consumer standard debit
    rules:
      - &domestic
        name: Interchange
        transactionType: purchase
        outcome: successful
        settlement: invoice
        feeCurrency: EUR
        description: Domestic
        filter: { country: PL }
        price: { percent: 0.2 }
      - &intra-eea
        <<: *domestic
        description: Intra-EEA
        filter:
          # The European Union but for Poland, its territories with codes of their own, then the others.
          country:
            &eea [
              AT,
              BE,
              BG,
              CY,
              CZ,
              DE,
              DK,
              EE,
              ES,
              FI,
              FR,
              GR,
              HR,
              HU,
              IE,
              IT,
              LT,
              LU,
              LV,
              MT,
              NL,
              PT,
              RO,
              SE,
              SI,
              SK,
              AX,
              GF,
              GP,
              MF,
              MQ,
              RE,
              YT,
              AD,
              IS,
              LI,
              "NO",
              SJ,
            ]
      - &intra-european
        <<: *domestic
        description: Intra-European
        filter:
          # The Western subregion outside the EEA, then the Eastern subregion.
          country:
            &europe [
              AQ,
              BL,
              CH,
              FK,
              FO,
              GG,
              GL,
              GS,
              IM,
              JE,
              MC,
              SH,
              SM,
              VA,
              AL,
              AM,
              AZ,
              BA,
              BY,
              GE,
              IL,
              KG,
              KZ,
              MD,
              ME,
              MK,
              RS,
              RU,
              TJ,
              TM,
              TR,
              UA,
              UZ,
              XK,
            ]
        price: { percent: 0.59 }
      - &intra-european-3ds
        <<: *domestic
        description: Intra-European, full 3DS
        filter: { country: *europe, entry: 3ds }
        price: { percent: 1.19 }
      - &inter-regional { <<: *domestic, description: Inter-regional, filter: {}, price: { percent: 1.6 } }
      - &inter-regional-3ds
        <<: *domestic
        description: Inter-regional, full 3DS
        filter: { entry: 3ds }
        price: { percent: 1.54 }

      # The issuer pays these to the ATM's owner, so they are costs.
      - &atm-domestic
        <<: *domestic
        name: ATM service fee
        transactionType: atm
        description: Domestic, for which the tables have no rate
        price: { fixed: 0 }
      - &atm-eea
        <<: *atm-domestic
        description: Intra-EEA
        filter: { country: *eea }
        cost: { fixed: 0.50, percent: 0.12 }
      - &atm-europe
        <<: *atm-domestic
        description: Intra-European
        filter: { country: *europe }
        cost: { fixed: 1.30, percent: 0.2 }
      - &atm-inter-regional
        <<: *atm-domestic
        description: Inter-regional
        filter: {}
        feeCurrency: USD
        cost: { fixed: 0.30, percent: 0.6 }

  - name: Consumer premium debit
    rules:
      - *domestic
      - *intra-eea
      - { <<: *intra-european, price: { percent: 1.55 } }
      - { <<: *inter-regional, price: { percent: 1.85 } }
      - *atm-domestic
      - *atm-eea
      - *atm-europe
      - *atm-inter-regional

  - name: Consumer super premium debit
    rules:
      - *domestic
      - *intra-eea
      - { <<: *intra-european, price: { percent: 1.8 } }
      - { <<: *inter-regional, price: { percent: 1.98 } }
      - *atm-domestic
      - *atm-eea
      - *atm-europe
      - *atm-inter-regional

  - name: Consumer credit
    rules:
      - { <<: *domestic, price: { percent: 0.3 } }
      - { <<: *intra-eea, price: { percent: 0.3 } }
      - *intra-european
      - *intra-european-3ds
      # From 1.1% to 1.6%.
      - { <<: *inter-regional, price: { percent: 1.1 } }
      - *inter-regional-3ds
      - *atm-domestic
      - *atm-eea
      - *atm-europe
      - *atm-inter-regional

  - name: Business debit
    rules:
      - *domestic
      - { <<: *intra-eea, price: { percent: 1.5 } }
      - <<: *domestic
        description: Intra-EEA, full 3DS
        filter: { country: *eea, entry: 3ds }
        price: { percent: 1.75 }
      - <<: *domestic
        description: Intra-EEA, contactless below 25 EUR
        currency: EUR
        filter: { country: *eea, entry: contactless, amount: { lt: 25 } }
        price: { percent: 0.8 }
      - { <<: *intra-european, price: { percent: 1.7 } }
      - { <<: *intra-european-3ds, price: { percent: 1.95 } }
      - <<: *domestic
        description: Intra-European, contactless below 25 EUR
        currency: EUR
        filter: { country: *europe, entry: contactless, amount: { lt: 25 } }
        price: { percent: 1.15 }
      - { <<: *inter-regional, price: { percent: 2.0 } }
      - *atm-domestic
      - *atm-eea
      - *atm-europe

assignments:
  - &since
    schedule: Consumer standard debit
    level: tenant
    filter: { product: standard_debit }
    effectiveFrom: 2024-05-01T00:00:00Z
  - { <<: *since, schedule: Consumer premium debit, filter: { product: premium_debit } }
  - { <<: *since, schedule: Consumer super premium debit, filter: { product: super_premium_debit } }
  - { <<: *since, schedule: Consumer credit, filter: { product: credit } }
  - { <<: *since, schedule: Business debit, filter: { product: business_debit } }
