package org.orbitsweep.engine.simd.sampling;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorDilutions extends DilutionKernel {
  @Override
  void findCofactors(double[] sums, int samples, double[] dilutions) {
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector unknowns = broadcast(S, UNKNOWNS);
    DoubleVector leastPivot = broadcast(S, LEAST_PIVOT);
    for (int i = 0; i < samples; i += WIDTH) {
      DoubleVector count = fromArray(S, sums, SampleKernel.COUNT + i);
      DoubleVector sumE = fromArray(S, sums, SampleKernel.E + i);
      DoubleVector sumN = fromArray(S, sums, SampleKernel.N + i);
      DoubleVector sumU = fromArray(S, sums, SampleKernel.U + i);
      DoubleVector perCount = one.div(count);
      DoubleVector meanE = sumE.mul(perCount);
      DoubleVector meanN = sumN.mul(perCount);
      DoubleVector meanU = sumU.mul(perCount);

      DoubleVector pivotE = fromArray(S, sums, SampleKernel.EE + i).sub(sumE.mul(meanE));
      DoubleVector perPivotE = one.div(pivotE);
      DoubleVector en = fromArray(S, sums, SampleKernel.EN + i).sub(sumE.mul(meanN));
      DoubleVector eu = fromArray(S, sums, SampleKernel.EU + i).sub(sumE.mul(meanU));
      DoubleVector nOnE = en.mul(perPivotE);
      DoubleVector uOnE = eu.mul(perPivotE);
      DoubleVector pivotN =
          fromArray(S, sums, SampleKernel.NN + i).sub(sumN.mul(meanN)).sub(nOnE.mul(en));
      DoubleVector perPivotN = one.div(pivotN);
      DoubleVector nu =
          fromArray(S, sums, SampleKernel.NU + i).sub(sumN.mul(meanU)).sub(nOnE.mul(eu));
      DoubleVector uOnN = nu.mul(perPivotN);
      DoubleVector pivotU =
          fromArray(S, sums, SampleKernel.UU + i)
              .sub(sumU.mul(meanU))
              .sub(uOnE.mul(eu))
              .sub(uOnN.mul(nu));
      DoubleVector least = count.mul(leastPivot);
      VectorMask<Double> isFix =
          count
              .compare(GE, unknowns)
              .and(pivotE.compare(GT, least))
              .and(pivotN.compare(GT, least))
              .and(pivotU.compare(GT, least));

      DoubleVector corner = nOnE.mul(uOnN).sub(uOnE);
      DoubleVector restN = meanN.sub(nOnE.mul(meanE));
      DoubleVector restU = meanU.sub(uOnN.mul(meanN)).add(corner.mul(meanE));
      DoubleVector vertical = one.div(pivotU);
      DoubleVector horizontal =
          perPivotE
              .add(one.add(nOnE.mul(nOnE)).mul(perPivotN))
              .add(corner.mul(corner).add(uOnN.mul(uOnN)).mul(vertical));
      DoubleVector clock =
          perCount
              .add(meanE.mul(meanE).mul(perPivotE))
              .add(restN.mul(restN).mul(perPivotN))
              .add(restU.mul(restU).mul(vertical));
      zero.blend(horizontal, isFix).intoArray(dilutions, HDOP + i);
      zero.blend(vertical, isFix).intoArray(dilutions, VDOP + i);
      zero.blend(clock, isFix).intoArray(dilutions, TDOP + i);
    }
  }

  @Override
  void takeRoots(int samples, double[] dilutions) {
    for (int i = 0; i < samples; i += WIDTH) {
      DoubleVector horizontal = fromArray(S, dilutions, HDOP + i);
      DoubleVector vertical = fromArray(S, dilutions, VDOP + i);
      DoubleVector clock = fromArray(S, dilutions, TDOP + i);
      DoubleVector position = horizontal.add(vertical);
      position.add(clock).sqrt().intoArray(dilutions, GDOP + i);
      position.sqrt().intoArray(dilutions, PDOP + i);
      horizontal.sqrt().intoArray(dilutions, HDOP + i);
      vertical.sqrt().intoArray(dilutions, VDOP + i);
      clock.sqrt().intoArray(dilutions, TDOP + i);
    }
  }
}
