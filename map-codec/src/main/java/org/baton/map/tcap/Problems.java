package org.baton.map.tcap;

import org.baton.map.tcap.Problem.Kind;
import org.mobicents.protocols.ss7.tcap.asn.ParseException;
import org.mobicents.protocols.ss7.tcap.asn.ProblemImpl;
import org.mobicents.protocols.ss7.tcap.asn.comp.GeneralProblemType;
import org.mobicents.protocols.ss7.tcap.asn.comp.InvokeProblemType;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnErrorProblemType;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnResultProblemType;

/** A Reject's problem, to and from jSS7's form of it. */
final class Problems {
    private Problems() {}

    static Problem fromJss7(org.mobicents.protocols.ss7.tcap.asn.comp.Problem problem) {
        return switch (problem.getType()) {
            case General ->
                new Problem(Kind.GENERAL, (int) problem.getGeneralProblemType().getType());
            case Invoke ->
                new Problem(Kind.INVOKE, (int) problem.getInvokeProblemType().getType());
            case ReturnResult ->
                new Problem(Kind.RETURN_RESULT, (int)
                        problem.getReturnResultProblemType().getType());
            case ReturnError ->
                new Problem(Kind.RETURN_ERROR, (int)
                        problem.getReturnErrorProblemType().getType());
        };
    }

    static ProblemImpl toJss7(Problem ours) throws ParseException {
        ProblemImpl problem = new ProblemImpl();
        switch (ours.kind()) {
            case GENERAL -> problem.setGeneralProblemType(GeneralProblemType.getFromInt(ours.code()));
            case INVOKE -> problem.setInvokeProblemType(InvokeProblemType.getFromInt(ours.code()));
            case RETURN_RESULT -> problem.setReturnResultProblemType(ReturnResultProblemType.getFromInt(ours.code()));
            case RETURN_ERROR -> problem.setReturnErrorProblemType(ReturnErrorProblemType.getFromInt(ours.code()));
        }
        return problem;
    }
}
