/*
 * Times libosmo-ranap on one RANAP message, doing what RanapBenchmark has Baton do.
 *
 *   osmocom-ranap HEX ROUNDS MILLISECONDS
 *
 * Prints the nanoseconds to decode it to the last field, and to encode it from those fields, in the fastest round.
 * Both include freeing what they allocate. It fails unless the fields encode to the very same octets.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <osmocom/core/application.h>
#include <osmocom/core/msgb.h>
#include <osmocom/ranap/ranap_common.h>

#define REQUIRE(condition) \
	do { \
		if (!(condition)) { \
			fprintf(stderr, "osmocom-ranap: line %d: %s\n", __LINE__, #condition); \
			exit(1); \
		} \
	} while (0)

extern void *talloc_asn1_ctx;

/* A message with one RAB at most. */
struct fields {
	long procedure;
	long criticality;
	union {
		RANAP_Iu_ReleaseCommandIEs_t release;
		RANAP_DirectTransferIEs_t transfer;
		RANAP_RAB_AssignmentRequestIEs_t assignment;
		RANAP_RelocationRequestIEs_t relocation;
	};
	RANAP_RAB_SetupOrModifyItemFirst_t *first;
	RANAP_RAB_SetupOrModifyItemSecond_t *second;
	RANAP_RAB_SetupItem_RelocReq_t *rab;
};

static uint8_t octets[4096];
static size_t length;
static struct fields decoded;

static void *open_value(ANY_t *value, asn_TYPE_descriptor_t *type)
{
	void *opened = NULL;
	REQUIRE(ANY_to_type_aper(value, type, &opened) == 0);
	return opened;
}

static void decode(struct fields *f)
{
	RANAP_RANAP_PDU_t *pdu = NULL;
	REQUIRE(aper_decode(NULL, &asn_DEF_RANAP_RANAP_PDU, (void **)&pdu, octets, length, 0, 0).code == RC_OK);
	RANAP_InitiatingMessage_t *message = &pdu->choice.initiatingMessage;
	f->procedure = message->procedureCode;
	f->criticality = message->criticality;
	switch (f->procedure) {
	case RANAP_ProcedureCode_id_Iu_Release:
		REQUIRE(ranap_decode_iu_releasecommandies(&f->release, &message->value) >= 0);
		break;
	case RANAP_ProcedureCode_id_DirectTransfer:
		REQUIRE(ranap_decode_directtransferies(&f->transfer, &message->value) >= 0);
		break;
	case RANAP_ProcedureCode_id_RAB_Assignment: {
		REQUIRE(ranap_decode_rab_assignmentrequesties(&f->assignment, &message->value) >= 0);
		REQUIRE(f->assignment.raB_SetupOrModifyList.list.count == 1);
		RANAP_ProtocolIE_FieldPair_t *pair = f->assignment.raB_SetupOrModifyList.list.array[0]->list.array[0];
		f->first = open_value(&pair->firstValue, &asn_DEF_RANAP_RAB_SetupOrModifyItemFirst);
		f->second = open_value(&pair->secondValue, &asn_DEF_RANAP_RAB_SetupOrModifyItemSecond);
		break;
	}
	case RANAP_ProcedureCode_id_RelocationResourceAllocation: {
		REQUIRE(ranap_decode_relocationrequesties(&f->relocation, &message->value) >= 0);
		REQUIRE(f->relocation.raB_SetupList_RelocReq.raB_SetupList_RelocReq_ies.list.count == 1);
		RANAP_IE_t *item = f->relocation.raB_SetupList_RelocReq.raB_SetupList_RelocReq_ies.list.array[0];
		f->rab = open_value(&item->value, &asn_DEF_RANAP_RAB_SetupItem_RelocReq);
		break;
	}
	default:
		REQUIRE(!"one of the four procedures");
	}
	ASN_STRUCT_FREE(asn_DEF_RANAP_RANAP_PDU, pdu);
}

static void release(struct fields *f)
{
	switch (f->procedure) {
	case RANAP_ProcedureCode_id_Iu_Release:
		ranap_free_iu_releasecommandies(&f->release);
		break;
	case RANAP_ProcedureCode_id_DirectTransfer:
		ranap_free_directtransferies(&f->transfer);
		break;
	case RANAP_ProcedureCode_id_RAB_Assignment:
		ASN_STRUCT_FREE(asn_DEF_RANAP_RAB_SetupOrModifyItemFirst, f->first);
		ASN_STRUCT_FREE(asn_DEF_RANAP_RAB_SetupOrModifyItemSecond, f->second);
		ranap_free_rab_assignmentrequesties(&f->assignment);
		break;
	default:
		ASN_STRUCT_FREE(asn_DEF_RANAP_RAB_SetupItem_RelocReq, f->rab);
		ranap_free_relocationrequesties(&f->relocation);
	}
}

static struct msgb *wrap(const struct fields *f, asn_TYPE_descriptor_t *type, void *body)
{
	struct msgb *message = ranap_generate_initiating_message(f->procedure, f->criticality, type, body);
	ASN_STRUCT_FREE_CONTENTS_ONLY(*type, body);
	return message;
}

static struct msgb *encode_assignment(struct fields *f)
{
	RANAP_RAB_AssignmentRequestIEs_t ies = { .presenceMask = f->assignment.presenceMask };
	RANAP_RAB_AssignmentRequest_t body = { 0 };
	RANAP_ProtocolIE_ContainerPair_t *container = talloc_zero(talloc_asn1_ctx, RANAP_ProtocolIE_ContainerPair_t);
	ASN_SEQUENCE_ADD(container, ranap_new_ie_pair(RANAP_ProtocolIE_ID_id_RAB_SetupOrModifyItem,
		RANAP_Criticality_reject, &asn_DEF_RANAP_RAB_SetupOrModifyItemFirst, f->first,
		RANAP_Criticality_ignore, &asn_DEF_RANAP_RAB_SetupOrModifyItemSecond, f->second));
	ASN_SEQUENCE_ADD(&ies.raB_SetupOrModifyList, container);
	REQUIRE(ranap_encode_rab_assignmentrequesties(&body, &ies) >= 0);
	ASN_STRUCT_FREE_CONTENTS_ONLY(asn_DEF_RANAP_RAB_SetupOrModifyList, &ies.raB_SetupOrModifyList);
	return wrap(f, &asn_DEF_RANAP_RAB_AssignmentRequest, &body);
}

static struct msgb *encode_relocation(struct fields *f)
{
	RANAP_RelocationRequestIEs_t ies = f->relocation;
	RANAP_RelocationRequest_t body = { 0 };
	memset(&ies.raB_SetupList_RelocReq, 0, sizeof(ies.raB_SetupList_RelocReq));
	ASN_SEQUENCE_ADD(&ies.raB_SetupList_RelocReq.raB_SetupList_RelocReq_ies,
		ranap_new_ie(RANAP_ProtocolIE_ID_id_RAB_SetupItem_RelocReq, RANAP_Criticality_reject,
			&asn_DEF_RANAP_RAB_SetupItem_RelocReq, f->rab));
	REQUIRE(ranap_encode_relocationrequesties(&body, &ies) >= 0);
	ASN_STRUCT_FREE_CONTENTS_ONLY(asn_DEF_RANAP_RAB_SetupList_RelocReq, &ies.raB_SetupList_RelocReq);
	return wrap(f, &asn_DEF_RANAP_RelocationRequest, &body);
}

static struct msgb *encode(struct fields *f)
{
	switch (f->procedure) {
	case RANAP_ProcedureCode_id_Iu_Release: {
		RANAP_Iu_ReleaseCommand_t body = { 0 };
		REQUIRE(ranap_encode_iu_releasecommandies(&body, &f->release) >= 0);
		return wrap(f, &asn_DEF_RANAP_Iu_ReleaseCommand, &body);
	}
	case RANAP_ProcedureCode_id_DirectTransfer: {
		RANAP_DirectTransfer_t body = { 0 };
		REQUIRE(ranap_encode_directtransferies(&body, &f->transfer) >= 0);
		return wrap(f, &asn_DEF_RANAP_DirectTransfer, &body);
	}
	case RANAP_ProcedureCode_id_RAB_Assignment:
		return encode_assignment(f);
	default:
		return encode_relocation(f);
	}
}

static void decode_once(void)
{
	struct fields f;
	decode(&f);
	release(&f);
}

static void encode_once(void)
{
	msgb_free(encode(&decoded));
}

static double now(void)
{
	struct timespec t;
	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e9 + t.tv_nsec;
}

static double fastest(void (*work)(void), int rounds, double nanos)
{
	double best = 1e18;
	while (rounds-- > 0) {
		double began = now(), took;
		long count = 0;
		do {
			for (int i = 0; i < 100; i++, count++)
				work();
		} while ((took = now() - began) < nanos);
		if (took / count < best)
			best = took / count;
	}
	return best;
}

int main(int argc, char **argv)
{
	static const struct log_info_cat quiet[] = { { .name = "DRANAP", .loglevel = LOGL_ERROR, .enabled = 1 } };
	static const struct log_info logging = { .cat = quiet, .num_cat = 1 };
	REQUIRE(argc == 4);
	osmo_init_logging2(NULL, &logging);
	ranap_set_log_area(0);
	talloc_asn1_ctx = talloc_named_const(NULL, 0, "asn1");

	int parsed = osmo_hexparse(argv[1], octets, sizeof(octets));
	REQUIRE(parsed > 0);
	length = parsed;
	decode(&decoded);
	struct msgb *again = encode(&decoded);
	REQUIRE(again && msgb_length(again) == length && memcmp(msgb_data(again), octets, length) == 0);

	/* A leak would slow the library down unfairly. */
	size_t blocks = talloc_total_blocks(talloc_asn1_ctx);
	decode_once();
	encode_once();
	REQUIRE(talloc_total_blocks(talloc_asn1_ctx) == blocks);

	int rounds = atoi(argv[2]);
	double nanos = atof(argv[3]) * 1e6;
	double decoding = fastest(decode_once, rounds, nanos);
	printf("%.1f %.1f\n", decoding, fastest(encode_once, rounds, nanos));
	return 0;
}
