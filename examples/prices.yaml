# The price list of an invented Brazilian payment company. Edit it and run `levy apply` again:
# only the difference is applied. docs/price-lists.md describes every section.

settings:
  name: Maré Pagamentos
  timeZone: America/Sao_Paulo
  # Refuses an event of an account that is not listed below, a payment that no rule prices, and other likely slips.
  strict: true

accounts:
  - &shop {
      id: padaria-aurora,
      name: Padaria Aurora,
      kind: merchant,
      segmentId: retail,
      effectiveFrom: 2026-01-01T00:00:00-03:00,
    }
  - { <<: *shop, id: livraria-farol, name: Livraria Farol }
  - { <<: *shop, id: pet-quintal, name: Pet Quintal }
  - { <<: *shop, id: otica-horizonte, name: Ótica Horizonte }
  - { <<: *shop, id: cafe-serrano, name: Café Serrano }
  - { <<: *shop, id: bike-litoral, name: Bike Litoral }
  - { <<: *shop, id: flores-da-vila, name: Flores da Vila, status: suspended }
  - { <<: *shop, id: escola-ipe, name: Escola Ipê, segmentId: education }
  - &other { id: card-gateway, name: Card gateway, kind: terminal, effectiveFrom: 2026-01-01T00:00:00-03:00 }
  - { <<: *other, id: rede-indica, name: Rede Indica, kind: partner }
  - {
      <<: *other,
      id: aurora-web,
      name: Aurora online shop,
      kind: channel,
      merchantId: padaria-aurora,
      terminalId: card-gateway,
    }

feeSchedules:
  - name: Standard cards
    rules:
      - &sale { transactionType: payment, outcome: successful, currency: BRL, price: { percent: 3.49, fixed: 0.39 } }
      # More conditions, so it wins for debit cards.
      - { <<: *sale, filter: { paymentMethod: debit }, price: { percent: 1.99, min: 0.30 } }
      - { name: chargeback_fee, transactionType: chargeback, currency: BRL, price: { fixed: 25.00 } }
  - name: Large tickets
    rules:
      - { <<: *sale, price: { percent: 2.69, max: 45.00 } }
  - name: Online promotion
    rules:
      - { <<: *sale, price: { percent: 2.29 } }
  - name: Gateway cost
    rules:
      - { <<: *sale, price: { percent: 1.65, fixed: 0.08 } }
      - { <<: *sale, filter: { paymentMethod: debit }, price: { percent: 0.85, fixed: 0.08 } }
  - name: Platform share
    rules:
      - { <<: *sale, price: { basisPoints: 10 } }
  - name: Referral commission
    rules:
      - { <<: *sale, price: { basisPoints: 20 } }

# The nearest wins: a channel's rate, else its merchant's, else the tenant's. The last three say what
# the company pays out of that fee; the rest is its margin.
assignments:
  - &since { schedule: Standard cards, level: tenant, effectiveFrom: 2026-01-01T00:00:00-03:00 }
  - { <<: *since, schedule: Large tickets, level: merchant, targetId: bike-litoral, paymentMethod: credit }
  - { <<: *since, schedule: Online promotion, level: channel, targetId: aurora-web }
  - { <<: *since, schedule: Gateway cost, level: terminal, targetId: card-gateway }
  - { <<: *since, schedule: Platform share, level: platform }
  - { <<: *since, schedule: Referral commission, level: partner, targetId: bike-litoral, partnerId: rede-indica }

# For POST /v1/transfers.
feePackages:
  - feeGroupLabel: Supplier payouts
    transactionRoute: payout
    assetCode: BRL
    minimumAmount: 10.00
    waivedAccounts: ["segment:education"]
    fees:
      payout:
        feeLabel: Payout fee
        calculationModel:
          applicationRule: maxBetweenTypes
          calculations: [{ type: flat, value: 2.00 }, { type: percentage, value: 0.5 }]
        referenceAmount: originalAmount
        priority: 1
        isDeductibleFrom: false
        creditAccount: "@revenue"

billingPackages:
  # One client pays for all boletos: each slice at its own tier, then a discount on the whole.
  - label: Boleto issuance
    type: volume
    assetCode: BRL
    eventFilter: { transactionRoute: boleto, status: APPROVED }
    pricingModel: tiered
    tiers:
      - { maxQuantity: 500, unitPrice: 1.20 }
      - { maxQuantity: 2000, unitPrice: 0.80 }
      - { unitPrice: 0.45 }
    freeQuota: 50
    discountTiers:
      - { minQuantity: 1000, discountPercentage: 5 }
    debitAccountAlias: escola-ipe
    creditAccountAlias: "@revenue"

  # Each shop pays for its own transfers, with its own quota and minimum.
  - label: Pix received
    type: volume
    assetCode: BRL
    eventFilter: { transactionRoute: pix }
    countMode: perAccount
    pricingModel: fixed
    tiers:
      - { unitPrice: 0.10 }
    freeQuota: 30
    minimumCharge: 10.00
    creditAccountAlias: "@revenue"

  - label: Account upkeep
    type: maintenance
    assetCode: BRL
    feeAmount: 9.90
    accountTarget: { segmentId: retail }
    maintenanceCreditAccount: "@revenue"

recurrentTemplates:
  - { name: Card reader rental, amount: 39.90, cost: 21.00, currency: BRL, interval: monthly, prorate: true }
  # Charged when the month closes, and only as far as the shop's card fees fall short of it.
  - { name: Monthly minimum, amount: 300.00, currency: BRL, interval: monthly, topUp: true }

recurrentAssignments:
  - { template: Card reader rental, targetId: cafe-serrano, effectiveFrom: 2026-03-01T00:00:00-03:00 }
  - { template: Card reader rental, targetId: pet-quintal, effectiveFrom: 2026-03-12T00:00:00-03:00 }
  - { template: Monthly minimum, targetId: cafe-serrano, effectiveFrom: 2026-03-01T00:00:00-03:00 }

# One client's own price list, invoiced monthly with the cost beside each price.
pricings:
  - accountId: escola-ipe
    name: School plan 2026
    validFrom: 2026-03-01T00:00:00-03:00
    items:
      - { type: recurring, name: Collections portal, amount: 149.00, currency: BRL, interval: monthly }
      - type: unit
        name: Boleto registration
        filter: { transactionRoute: boleto }
        feeCurrency: BRL
        price: { fixed: 0.125 }
        cost: { fixed: 0.0875 }
